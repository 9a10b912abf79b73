// Each square numbers its objects afresh. Play keeps an object's label, by following the references
// that a step leaves alone. A position has its scene as shown, the labels shown for the square's own,
// and for each class the highest number given out.
const LABEL = /([\p{L}\p{N}_$]+)#(\d+)/gu;
const typeOf = label => label.match(/^(.+)#\d+$/)?.[1];

/** The labels of a position, which give the next numbers to objects that they do not know. */
function labeller({labels, counts}) {
  const known = {labels: new Map(labels), counts: new Map(counts)};
  const rename = text => text.replace(LABEL, (label, type) => {
    if (!known.labels.has(label) && known.counts.has(type)) {
      known.counts.set(type, known.counts.get(type) + 1);
      known.labels.set(label, `${type}#${known.counts.get(type)}`);
    }
    return known.labels.get(label) ?? label;
  });
  return {...known, rename};
}

function relabelStep(step, position) {
  const {rename} = labeller(position);
  return {...step, action: rename(step.action), target: rename(step.target)};
}

function relabelScene(scene, labels, counts) {
  const types = scene.boxes.map(box => typeOf(box.label)).filter(Boolean);
  const {rename, ...known} = labeller({labels, counts: [...types.map(type => [type, 0]), ...counts]});
  const slots = list => list.map(slot => slot.map(rename));
  return {...known, scene: {
    boxes: scene.boxes.map(box => ({label: rename(box.label), fields: slots(box.fields)})),
    variables: slots(scene.variables),
    threads: scene.threads.map(actor =>
      ({...actor, status: rename(actor.status), locals: slots(actor.locals), buffer: slots(actor.buffer)})),
  }};
}

const firstLabels = scene => relabelScene(scene, [], []);

function nextLabels({scene: before, counts}, step, scene) {
  const labels = new Map();
  const boxOf = (where, label) => where.boxes.find(box => box.label === label);
  function match(label, shown) {
    const [box, old] = [boxOf(scene, label), boxOf(before, shown)];
    const alike = typeOf(label) ? typeOf(label) === typeOf(shown) : label === shown;
    if (!box || !old || !alike || labels.has(label) || [...labels.values()].includes(shown)) return;
    labels.set(label, shown);
    follow(box.fields, old.fields.filter(([name]) => !mayChange(fieldName(old, name))));
  }
  function follow(slots, oldSlots) {
    for (const [name, , target] of slots.filter(slot => slot[2])) {
      match(target, oldSlots.find(old => old[0] === name)?.[2] ?? '');
    }
  }
  const written = before.threads[step.thread].buffer.map(([name]) => name);
  const mayChange = name => written.includes(name) || (name === step.target && !step.action.startsWith('reads '));

  follow(scene.variables, before.variables.filter(([name]) => !mayChange(name)));
  scene.boxes.filter(box => !typeOf(box.label)).forEach(box => match(box.label, box.label));
  scene.threads.forEach((actor, thread) => {
    if (thread !== step.thread) follow(actor.locals, before.threads[thread].locals);
  });
  // What the step wrote is the last object that it names, unless that is the one written to.
  const named = step.action.replace(step.target, '').match(LABEL) ?? [];
  const slots = [...scene.variables, ...scene.boxes.flatMap(box => box.fields.map(([name, , target]) =>
    [fieldName({label: labels.get(box.label) ?? ''}, name), '', target]))];
  const stored = slots.find(([name]) => name === step.target)?.[2];
  if (stored && named.length > 0) match(stored, named.at(-1));
  // The rest are the moving thread's. The likeliest pairs go first.
  const [locals, oldLocals] = [scene, before].map(where => where.threads[step.thread].locals);
  const looksLike = (box, old) => box.fields.every(([name, value, target], i) =>
    mayChange(fieldName(old, name)) || (target ? old.fields[i]?.[2] : value === old.fields[i]?.[1]));
  const heldAlike = (box, old) => locals.some(([name, , target]) =>
    target === box.label && oldLocals.some(slot => slot[0] === name && slot[2] === old.label));
  const isNamed = old => (step.action.match(LABEL) ?? []).includes(old.label);
  const fresh = box => box.label === stored && named.length > 0 && !boxOf(before, named.at(-1));
  scene.boxes.filter(box => !fresh(box))
    .flatMap(box => before.boxes.map(old =>
      ({box, old, odds: 4 * looksLike(box, old) + 2 * isNamed(old) + heldAlike(box, old)})))
    .sort((a, b) => b.odds - a.odds)
    .forEach(({box, old}) => match(box.label, old.label));
  return relabelScene(scene, labels, counts);
}

// Gives each box a column that it keeps through a run, so that most arrows point to the right.
const MOST_FIXED_COLUMNS = 7;
const UNSHARED = /^\w+'s new (\S+)/;
const isUnshared = label => UNSHARED.test(label);

/** The variables, and the threads' locals and buffered writes, that refer to a box. */
function pointersOf({variables, threads, boxes}) {
  if (boxes.length === 0) return [];
  const boxed = fieldNames(boxes);
  const from = (slots, thread, suffix = '') => slots.filter(slot => slot[2])
    .map(([name, , target]) => ({name: name + suffix, target, thread}));
  return [
    ...from(variables).filter(pointer => !boxed.has(pointer.name)),
    ...threads.flatMap((actor, thread) =>
      [...from(actor.locals, thread), ...from(actor.buffer, thread, ' (buffered)')]),
  ];
}

/** By scene, a key for each label. A thread's new object has that of the label which it is given. */
function keysOf(scenes) {
  const keys = [];
  for (let i = scenes.length - 1; i >= 0; i--) {
    const labels = scenes[i].boxes.map(box => box.label);
    const later = keys[i + 1] ?? new Map();
    const born = [...later.keys()].filter(label => !labels.includes(label));
    keys[i] = new Map(labels.map(label => {
      const [, type] = label.match(UNSHARED) ?? [];
      const heir = later.has(label) ? -1 : born.findIndex(other => other.startsWith(`${type}#`));
      return [label, later.get(heir < 0 ? label : born.splice(heir, 1)[0]) ?? label];
    }));
  }
  return keys;
}

/** The keys, each before those that it links to. Of links that disagree, the latest counts. */
function inOrder(scenes, keys) {
  const sources = new Map(keys.flatMap(byLabel => [...byLabel.values()].map(key => [key, new Set()])));
  const ancestry = (key, seen = new Set(), order = []) => {
    if (seen.has(key)) return order;
    seen.add(key);
    for (const source of sources.get(key)) ancestry(source, seen, order);
    order.push(key);
    return order;
  };
  for (let i = scenes.length - 1; i >= 0; i--) {
    for (const {label, fields} of scenes[i].boxes) {
      for (const [, , target] of fields) {
        const [from, to] = [keys[i].get(label), keys[i].get(target)];
        if (to && !sources.get(to).has(from) && !ancestry(from).includes(to)) sources.get(to).add(from);
      }
    }
  }
  const seen = new Set();
  return [...sources.keys()].sort((a, b) => isUnshared(a) - isUnshared(b)).flatMap(key => ancestry(key, seen));
}

/** A function from a scene's index to its boxes' columns, and the room that any scene needs. */
function planHeap(scenes) {
  const keys = keysOf(scenes);
  const all = inOrder(scenes, keys);
  const room = {ems: 0, rows: 0, tags: 0};
  for (const scene of scenes) {
    const pointers = pointersOf(scene);
    for (const {label, fields} of scene.boxes) {
      const tags = pointers.filter(pointer => pointer.target === label);
      room.tags = Math.max(room.tags, tags.length);
      room.rows = Math.max(room.rows, fields.length);
      room.ems = Math.max(room.ems, ems('unreachable'), ems(label), ...tags.map(tag => ems(`A: ${tag.name}`)),
        ...fields.map(([name, value]) => ems(`${name}  ${value}`)));
    }
  }
  return index => {
    const present = new Set(keys[index].values());
    const columns = all.length <= MOST_FIXED_COLUMNS ? all : all.filter(key => present.has(key));
    const lost = columns.filter(key => !present.has(key) && keys.slice(0, index).some(old => old.has(key)));
    return {...room, used: all.length > 0, columns: columns.length,
      lost: lost.filter(key => key.includes('#')).map(label => [label, columns.indexOf(label)]),
      columnOf: label => columns.indexOf(keys[index].get(label))};
  };
}

// Objects as boxes and references as arrows. Above a box stands what else points to it.
const ROW = 20;
const GAP = 36;
const MOST_EMS = 19;
const MOST_TAGS = 6;

/** Text that is cut to fit, with all of it in its tooltip. */
function fitted(className, x, y, text, room) {
  const kept = [...text].slice(0, 40);
  while (kept.length > 1 && ems(kept.join('')) > room + 0.01) kept.pop();
  const short = kept.join('') === text ? text : `${kept.slice(0, -1).join('')}…`;
  return shape('text', {class: className, x, y}, short, short === text ? '' : shape('title', {}, text));
}

function arrow(look, route, head) {
  return shape('g', {class: `il-arrow ${look}`},
    shape('path', {d: route}), shape('path', {class: 'il-tip', d: head}));
}

function showHeap(scene, before, step, plan) {
  find('.il-heap').hidden = !plan.used;
  if (!plan.used) return;
  const room = Math.min(MOST_EMS, plan.ems);
  const width = Math.ceil(room * 12) + 16;
  const top = Math.min(MOST_TAGS, plan.tags) * ROW + 18;
  const floor = top + (plan.rows + 1) * ROW;
  const left = label => 2 + plan.columnOf(label) * (width + GAP);
  const boxOf = (label, where = scene) => where.boxes.find(box => box.label === label);
  const [pointers, oldPointers] = [pointersOf(scene), pointersOf(before)];
  let detours = 0;
  let focus;

  function tags({label}) {
    const own = pointers.filter(pointer => pointer.target === label);
    const [x, middle] = [left(label), left(label) + width / 2];
    const drawn = own.slice(0, MOST_TAGS).map(({name, thread}, i) => {
      const y = top - 14 - (i + 1) * ROW;
      const moved = !oldPointers.some(old => old.name === name && old.thread === thread && old.target === label);
      const text = i === MOST_TAGS - 1 && own.length > MOST_TAGS ? `and ${own.length - i} more`
        : thread === undefined ? name : `${data.threads[thread]}: ${name}`;
      return shape('g', {class: `il-pointer ${thread === undefined ? '' : hue(thread)} ${moved ? 'il-changed' : ''}`},
        shape('rect', {x, y, width, height: ROW - 2, rx: 9}), fitted('il-centre', middle, y + 13, text, room));
    });
    return own.length === 0 ? []
      : [...drawn, arrow('', `M ${middle} ${top - 16} v 10`, `M ${middle} ${top} l -4 -7 h 8 z`)];
  }

  /** Straight to the next column, and otherwise round below the boxes. */
  function link(from, to, y, look) {
    const [start, end] = [left(from) + width, left(to)];
    if (end - start === GAP) {
      const level = top + ROW / 2;
      return arrow(look, `M ${start} ${y} C ${start + 20} ${y} ${end - 26} ${level} ${end - 6} ${level}`,
        `M ${end} ${level} l -7 -4 v 8 z`);
    }
    const lane = detours++ % 5;
    const x = end + width / 2 + (lane - 2) * 12;
    const bottom = top + (boxOf(to).fields.length + 1) * ROW;
    return arrow(look, `M ${start} ${y} h ${8 + lane * 3} V ${floor + 14 + lane * 6} H ${x} V ${bottom + 6}`,
      `M ${x} ${bottom} l -4 7 h 8 z`);
  }

  function draw(box) {
    const {label, fields} = box;
    const [x, old] = [left(label), boxOf(label, before)];
    const rows = fields.map(([name, value, target], i) => {
      const y = top + (i + 1) * ROW;
      const changed = old && old.fields[i]?.[1] !== value;
      const look = changed ? 'il-changed' : fieldName(box, name) === step?.target ? 'il-touched' : '';
      const nameRoom = Math.min(ems(name), Math.max(room / 2, room - ems(` ${value}`)));
      const row = shape('g', {class: `il-field ${look}`},
        shape('rect', {x, y, width, height: ROW}),
        fitted('il-field-name', x + 8, y + 14, name, nameRoom),
        fitted('il-field-value', x + width - 8, y + 14, value, room - nameRoom - ems(' ')));
      if (look) focus = row;
      return shape('g', {}, row, boxOf(target) ? link(label, target, y + ROW / 2, look) : '');
    });
    return shape('g', {class: `il-box ${old ? '' : 'il-born'} ${isUnshared(label) ? 'il-unshared' : ''}`},
      shape('rect', {class: 'il-lid', x, y: top, width, height: ROW}),
      fitted('il-centre il-box-label', x + width / 2, top + 14, label, room),
      ...rows,
      shape('rect', {class: 'il-outline', x, y: top, width, height: (fields.length + 1) * ROW}),
      ...tags(box));
  }

  function ghost([label, column]) {
    const x = 2 + column * (width + GAP);
    return shape('g', {class: 'il-lost'},
      shape('rect', {class: 'il-outline', x, y: top, width, height: 2 * ROW}),
      fitted('il-centre', x + width / 2, top + 16, label, room),
      fitted('il-centre', x + width / 2, top + 32, 'unreachable', room));
  }

  const boxes = [...plan.lost.map(ghost), ...scene.boxes.map(draw)];
  const [across, down] = [Math.max(1, plan.columns) * (width + GAP) - 10, floor + 42];
  if (across * 0.9 <= find('.il-state').offsetWidth) find('.il-cells').after(find('.il-heap'));
  else find('.il-panes').after(find('.il-heap'));
  const about = [
    ...pointers.map(({name, thread, target}) =>
      `${thread === undefined ? '' : `${data.threads[thread]}'s `}${name} is ${target}.`),
    ...scene.boxes.flatMap(box => box.fields.map(([name, value]) => `${fieldName(box, name)} is ${value}.`)),
  ];
  find('.il-heap').replaceChildren(element('div', 'il-title', 'Objects'), shape('svg', {
    role: 'img', 'aria-label': about.join(' ') || 'No objects', viewBox: `0 0 ${across} ${down}`,
    style: `width:${across}px;min-width:${across * 0.8}px`,
  }, ...boxes));
  if (focus) reveal(focus, find('.il-heap'));
}

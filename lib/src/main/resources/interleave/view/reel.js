// Unpacks what Reel.java packs. Equal parts of scenes are the same array.
const pool = [];
for (const entry of data.pool) pool.push(Array.isArray(entry) ? entry.map(index => pool[index]) : entry);
const pairsOf = list => list.flatMap((item, i) => i % 2 ? [] : [[item, list[i + 1]]]);
const unpacked = [];

function partsAt(index) {
  const missing = [];
  for (let at = index; at >= 0 && !unpacked[at]; at = data.frames[at][0]) missing.push(at);
  for (const at of missing.reverse()) {
    const [base, ...changes] = data.frames[at];
    unpacked[at] = [...unpacked[base] ?? []];
    for (const [part, id] of pairsOf(changes)) unpacked[at][part] = pool[id];
  }
  return unpacked[index];
}

/** A slot is [name, value, the label of the box that it refers to]; a place is [file, line] or []. */
function sceneAt(index) {
  const parts = partsAt(index);
  const end = 1 + data.threads.length;
  return {
    boxes: parts[0].map(([label, fields]) => ({label, fields})),
    threads: parts.slice(1, end).map(([status, phase, [place = [], ...callers], locals, buffer]) =>
      ({status, phase, place, callers, locals, buffer})),
    variables: parts.slice(end),
  };
}

function stepAt(id) {
  const [thread, call, action, variable, target, place, ending, crashed, starts, result, token] = pool[id];
  return {thread, call, action, variable, target, place, ending, crashed, starts, result, token};
}

/** A box's field as a step's target names it. A step on its monitor names just the box. */
const fieldName = (box, field) =>
  field === '(monitor)' ? box.label : box.label + (field.startsWith('[') ? '' : '.') + field;
const fieldNames = boxes => new Set(boxes.flatMap(box => box.fields.map(([field]) => fieldName(box, field))));

/** "A reads 1 from x", "A's write of 1 to x reaches memory". */
const deed = step => data.threads[step.thread] + ` ${step.action}`.replace(/^ its /, "'s ");

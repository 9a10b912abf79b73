// The timeline of the moves so far, with the measures and classes of Drawing.java.
const BAR = 32;
const LANE = 50;
const TOP = 8;
const LEFT = 28;

/** The calls and critical sections. Step i lies between the edges 2i and 2i + 1. */
function barsOf(moves) {
  const bars = [];
  const open = [];
  moves.forEach((move, i) => {
    const begin = (label, from, section) =>
      bars.push(open[move.thread] = {thread: move.thread, label, from, section});
    if (move.starts) {
      if (open[move.thread]?.section) open[move.thread].to = 2 * i;
      begin(move.call, 2 * i, false);
    }
    if (move.ending) {
      open[move.thread].to = 2 * i + 1;
      if (move.result !== 'void') open[move.thread].label += ` → ${move.result}`;
      else if (move.call === 'lock()') begin('critical section', 2 * i + 1, true);
    }
  });
  return bars;
}

/** The x of each edge, with the gaps widened until every label fits. */
function edgesOf(bars, steps) {
  const gaps = Array.from({length: 2 * steps}, (_, i) => i % 2 ? 10 : 22);
  const end = bar => bar.to ?? gaps.length;
  for (const bar of [...bars].sort((a, b) => (end(a) - a.from) - (end(b) - b.from))) {
    const room = gaps.slice(bar.from, end(bar)).reduce((sum, gap) => sum + gap, 0);
    const missing = Math.max(0, ems(bar.label) * (bar.section ? 11 : 13) + 22 - room);
    for (let i = bar.from; i < end(bar); i++) gaps[i] += missing / (end(bar) - bar.from);
  }
  const edges = [LEFT + 12];
  for (const gap of gaps) edges.push(edges.at(-1) + gap);
  return edges;
}

function drawTimeline(threads, moves) {
  const bars = barsOf(moves);
  const edges = edgesOf(bars, moves.length);
  const right = Math.max(edges.at(-1) + 12, 560);
  const axis = TOP + threads.length * LANE;
  const [width, height] = [right + 48, axis + 24];
  const svg = shape('svg', {
    class: 'il-timeline', role: 'img', width, height, style: `min-width:${width}px`,
  });
  const add = (...parts) => svg.append(shape(...parts));
  const top = thread => TOP + thread * LANE;
  add('title', {}, `Timeline of your ${count(moves.length, 'step')}`);
  add('desc', {}, moves.map(move => `${deed(move)}.`).join(' '));
  add('path', {class: 'il-axis', d: `M ${LEFT} ${axis} H ${right + 8} m -6 -4 l 6 4 l -6 4`});
  add('text', {class: 'il-small', x: right + 13, y: axis + 4}, 'step');
  threads.forEach((name, thread) => {
    add('text', {class: 'il-thread', x: LEFT - 10, y: top(thread) + BAR / 2 + 5}, name);
    add('path', {class: 'il-lane', d: `M ${LEFT} ${top(thread) + BAR / 2} H ${right}`});
  });
  for (const bar of bars) {
    const [x, end] = [edges[bar.from], edges[bar.to ?? edges.length - 1]];
    const [look, inset, r] = bar.section ? ['il-section', 5, 0] : ['il-tint0', 0, 7];
    const [high, low] = [top(bar.thread) + inset, top(bar.thread) + BAR - inset];
    if (bar.to === undefined) {
      add('rect', {class: `${look} il-unlined`, x: end - 5, y: high, width: 17, height: low - high});
      add('path', {class: `${look} il-dashed`, d: `M ${end - 4} ${high} h 16 M ${end - 4} ${low} h 16`});
      add('path', {class: look, d:
        `M ${end - 4} ${low} H ${x + r} q ${-r} 0 ${-r} ${-r} V ${high + r} q 0 ${-r} ${r} ${-r} H ${end - 4}`});
    } else {
      add('rect', {class: look, x, y: high, width: end - x, height: low - high, rx: r});
    }
    add('text', {
      class: bar.section ? 'il-held-label' : 'il-label', x: (x + end) / 2, y: top(bar.thread) + 20,
    }, bar.label);
  }
  moves.forEach((move, i) => {
    const x = (edges[2 * i] + edges[2 * i + 1]) / 2;
    const now = i === moves.length - 1 ? ' il-now' : '';
    add('circle', {class: `il-step${now}`, cx: x, cy: top(move.thread) + BAR, r: 4});
    add('text', {class: 'il-small il-middle', x, y: axis + 16}, i + 1);
  });
  return svg;
}

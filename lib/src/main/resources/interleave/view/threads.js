// A card for each thread: where it stands, its locals and its store buffer. A crowd's idle ones have none.
const hue = thread => `il-hue${thread % 5}`;
const chip = thread => element('span', `il-chip ${hue(thread)}`, data.threads[thread]);
const fileName = file => data.files[file].replace(/\.java$/, '');
const placeName = ([file, line]) =>
  data.files.length > 1 || listings.length === 0 ? `${fileName(file)}:${line}` : `line ${line}`;

function callersOf({callers}) {
  const names = callers.map(placeName);
  if (names.length === 0) return '';
  const note = element('div', 'il-note il-callers', `called from ${names.join(' ← ')}`);
  note.title = names.join('\n');
  return note;
}

function slotList(className, title, slots, before, sign) {
  if (slots.length === 0) return '';
  return element('div', className, title, ...slots.map(([name, value]) => {
    const same = before.some(old => old[0] === name && old[1] === value);
    return element('span', same ? 'il-local' : 'il-local il-changed', `${name} ${sign} ${value}`);
  }));
}

function showThreads(scene, before, buttonsOf) {
  find('.il-threads').replaceChildren(...scene.threads.map((actor, thread) => {
    const old = before.threads[thread];
    if (!buttonsOf && scene.threads.length > 4 && actor.phase === 'idle' && old.phase === 'idle') return '';
    return element('div', `il-actor il-${actor.phase} ${hue(thread)}`,
      element('div', 'il-standing', chip(thread), element('span', 'il-status', actor.status),
        element('span', 'il-note', actor.place.length ? placeName(actor.place) : '')),
      callersOf(actor),
      buttonsOf ? element('div', 'il-moves', ...buttonsOf(thread)) : '',
      slotList('il-locals', '', actor.locals, old.locals, '='),
      slotList('il-buffer', 'store buffer, oldest first:', actor.buffer, old.buffer, '←'));
  }));
}

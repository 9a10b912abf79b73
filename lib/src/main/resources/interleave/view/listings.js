// Marks the source: where each thread stands, the line of the last step, and a crash.
const listings = findAll('.il-listing');
const lineAt = ([file, line]) => find(`.il-listing[data-file="${file}"] [data-line="${line}"]`);

/** Scrolls to the first of the lines, and to as many of the others as fit with it. */
function bringIntoView(lines, pane) {
  const margin = Math.min(44, pane.clientHeight / 4);
  let [top, bottom] = [Infinity, -Infinity];
  for (const line of lines) {
    const [high, low] = [Math.min(top, line.offsetTop), Math.max(bottom, line.offsetTop + line.offsetHeight)];
    if (line === lines[0] || low - high <= pane.clientHeight) [top, bottom] = [high, low];
  }
  if (top - margin < pane.scrollTop || bottom + margin > pane.scrollTop + pane.clientHeight) {
    pane.scrollTop = (top + bottom - pane.clientHeight) / 2;
  }
}

/** Says in a listing's title which threads are scrolled out of sight. */
function showAway(listing) {
  const pane = listing.querySelector('.il-lines');
  listing.querySelector('.il-away').replaceChildren(...[...pane.querySelectorAll('.il-here')].flatMap(marker => {
    const line = marker.closest('[data-line]');
    const y = line.offsetTop + 9 - pane.scrollTop;
    return y >= 0 && y <= pane.clientHeight ? []
      : [marker.cloneNode(true), ` ${y < 0 ? '↑' : '↓'} line ${line.dataset.line} `];
  }));
}

function markLine(line, thread, look) {
  if (!line) return;
  if (!line.querySelector('.il-markers')) line.prepend(element('span', 'il-markers'));
  const marker = chip(thread);
  marker.classList.add(look);
  line.querySelector('.il-markers').append(marker);
}

function showListings(scene, step) {
  for (const mark of findAll('.il-markers, .il-thrown')) mark.remove();
  for (const line of findAll('[data-line][class]')) line.removeAttribute('class');
  const ran = step && lineAt(step.place);
  ran?.classList.add('il-ran');
  const stands = scene.threads.map(thread => lineAt(thread.place));
  scene.threads.forEach(({phase, status, callers}, thread) => {
    for (const line of callers.map(lineAt)) markLine(line, thread, 'il-caller');
    const line = stands[thread];
    markLine(line, thread, 'il-here');
    if (line && phase === 'crashed') {
      line.classList.add('il-crashed');
      line.append(element('span', 'il-thrown', `✕ ${data.threads[thread]} ${status}`));
    }
  });
  const callers = (scene.threads[step?.thread]?.callers ?? []).map(lineAt);
  const wanted = [step?.crashed && stands[step.thread], ran, stands[step?.thread], ...stands].filter(Boolean);
  const holding = lines => listings.filter(listing => lines.some(line => listing.contains(line)));
  // In a construction of several layers, the outermost is what the reader asked about.
  const outermost = scene.threads.map(thread => lineAt(thread.callers.at(-1) ?? [])).filter(Boolean);
  const shown = holding(holding(wanted).length < 2 ? [...wanted, ...outermost] : wanted);
  if (shown.length === 0) shown.push(...listings.filter(listing => !listing.hidden).slice(0, 1));
  wanted.push(...callers.filter(Boolean), ...outermost);
  for (const listing of listings) listing.hidden = !shown.includes(listing);
  if (shown.length > 0) holdHeight(find('.il-listings'));
  for (const listing of shown) {
    const lines = wanted.filter(line => listing.contains(line));
    if (lines.length > 0) bringIntoView(lines, listing.querySelector('.il-lines'));
    showAway(listing);
  }
}

root.style.setProperty('--il-threads', Math.min(4, data.threads.length));
for (const listing of listings) {
  const pane = listing.querySelector('.il-lines');
  pane.addEventListener('scroll', () => showAway(listing));
  new ResizeObserver(() => showAway(listing)).observe(pane);
}

// Shared by the stepper and the puzzle. Text reaches the page through textContent only.
const find = selector => root.querySelector(selector);
const findAll = selector => [...root.querySelectorAll(selector)];
const data = JSON.parse(find('.il-data').textContent);
const count = (n, noun) => `${n} ${noun}${n === 1 ? '' : 's'}`;

// Many systems hide scroll bars, so a pane says when it has more rows.
for (const pane of findAll('.il-pane')) {
  const mark = () =>
    pane.classList.toggle('il-more', pane.scrollTop + pane.clientHeight < pane.scrollHeight - 4);
  pane.addEventListener('scroll', mark);
  new ResizeObserver(mark).observe(pane);
}

/** Runs actions from the toolbar, and from keys while the focus is inside this view. */
function connect(actions, keys) {
  find('.il-toolbar').style.display = 'flex';
  for (const button of findAll('[data-action]')) {
    button.addEventListener('click', () => actions[button.dataset.action]());
  }
  root.addEventListener('keydown', event => {
    if (event.shiftKey || event.ctrlKey || event.altKey || event.metaKey) return;
    if (keys[event.key]) {
      event.preventDefault();
      event.stopPropagation();
      actions[keys[event.key]]();
    } else if (event.target.matches('button') && ['Enter', ' '].includes(event.key)) {
      event.stopPropagation(); // It presses the button, and neither edits the cell nor turns the slide.
    }
  });
  root.addEventListener('click', () => {
    if (!root.contains(document.activeElement)) root.focus({preventScroll: true});
  });
}

/** A button that is really disabled would drop the focus, and the keys with it. */
function enable(action, enabled) {
  find(`[data-action="${action}"]`).setAttribute('aria-disabled', String(!enabled));
}

/** Scrolls a pane, and never the page, until the element is in view. */
function reveal(element, pane) {
  const inner = element.getBoundingClientRect();
  const outer = pane.getBoundingClientRect();
  const excess = (low, high, min, max) => Math.min(0, low - min) + Math.max(0, high - max);
  if (pane.matches('.il-pane')) {
    pane.scrollTop += excess(inner.top, inner.bottom, outer.top + 56, outer.bottom - 28);
  } else {
    pane.scrollLeft += excess(inner.left, inner.right, outer.left + 80, outer.right - 80);
  }
}

/** Shows every cell's value, and marks the one that the last step touched or changed. */
function showCells(values, before, touched) {
  findAll('.il-cells tbody tr').forEach((row, cell) => {
    const changed = values[cell] !== before[cell];
    row.className = changed ? 'il-changed' : cell === touched ? 'il-touched' : '';
    row.querySelector('.il-value').textContent = values[cell];
    row.querySelector('.il-mark').textContent =
      changed ? '◂ changed' : cell === touched ? '◂ accessed' : '';
    if (cell === touched) reveal(row, find('.il-cells'));
  });
}

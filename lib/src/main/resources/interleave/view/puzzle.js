const word = index => data.words[index];
const states = data.states.map(([values, status, moves, won]) => ({
  values: values.map(word),
  status: status.map(word),
  won: word(won),
  moves: moves.map(([thread, token, call, starts, action, cell, returned, target]) => ({
    thread, token: word(token), call: word(call), starts, action: word(action), cell,
    returned: word(returned), target,
  })),
}));
const played = [];
const stateAfter = steps => states[steps > 0 ? played[steps - 1].target : 0];
const UNBREAKABLE = 'No schedule can break this one: it holds in every state.';

function element(tag, className, ...content) {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...content);
  return made;
}

/** A shortest list of moves that wins from the state, if there is one. */
function wayToWin(start) {
  const ways = new Map([[start, []]]);
  for (const [state, way] of ways) {
    if (state.won !== undefined) return way;
    for (const move of state.moves) {
      if (!ways.has(states[move.target])) ways.set(states[move.target], [...way, move]);
    }
  }
  return undefined;
}

function choice(state, thread) {
  const moves = state.moves.filter(move => move.thread === thread).map(move => {
    const button = element('button', 'il-move', move.action);
    button.type = 'button';
    button.dataset.token = move.token;
    button.setAttribute('aria-label', `${data.threads[thread]} ${move.action}`);
    button.addEventListener('click', () => {
      played.push(move);
      show();
      findAll('.il-choice')[thread].querySelector('button')?.focus({preventScroll: true});
    });
    return button;
  });
  return element('div', 'il-choice',
    element('span', 'il-who', data.threads[thread]),
    element('span', 'il-note', state.status[thread]),
    element('span', 'il-moves', ...moves));
}

function tell(won, ...lines) {
  find('.il-outcome').classList.toggle('il-won', won);
  find('.il-outcome').replaceChildren(...lines.map(line => element('p', '', ...[line].flat())));
}

function tellOutcome(state) {
  if (state.won !== undefined) {
    const extra = played.length - data.shortest;
    tell(true,
      [element('strong', '', '✓ You broke it. '), state.won],
      ['Your schedule: ', element('code', 'il-schedule', played.map(move => move.token).join(' '))],
      `It has ${count(played.length, 'step')}` + (extra > 0
        ? `; the shortest has ${data.shortest}. Can you save ${count(extra, 'step')}?`
        : ', and none is shorter.'));
  } else if (state.moves.length === 0) {
    tell(false, 'The run is over, and nothing went wrong. '
      + (data.shortest < 0 ? UNBREAKABLE : 'Undo some steps and try another order.'));
  } else {
    tell(false);
  }
}

function hint() {
  const way = wayToWin(stateAfter(played.length));
  if (way === undefined) {
    tell(false, data.shortest < 0 ? UNBREAKABLE : 'No schedule wins from here. Undo a step.');
  } else if (way.length > 0) {
    tell(false, `You can win in ${count(way.length, 'more step')}.`
      + ` One way: next, ${data.threads[way[0].thread]} ${way[0].action}.`);
  }
}

function show() {
  const state = stateAfter(played.length);
  // The buttons are about to be replaced, and must not take the focus with them.
  if (find('.il-choices').contains(document.activeElement)) root.focus({preventScroll: true});
  find('.il-choices').replaceChildren(
    element('div', 'il-choice-head', state.moves.length ? 'Choose the next step' : 'Where the threads stand'),
    ...data.threads.map((_, thread) => choice(state, thread)));
  showCells(state.values, stateAfter(played.length - 1).values, played.at(-1)?.cell);
  find('.il-drawing').replaceChildren(drawTimeline(data.threads, played));
  find('.il-drawing').scrollLeft = find('.il-drawing').scrollWidth;
  find('.il-position').textContent = `${count(played.length, 'step')} taken`;
  enable('undo', played.length > 0);
  enable('reset', played.length > 0);
  enable('hint', state.won === undefined);
  tellOutcome(state);
}

function keep(steps) {
  played.length = Math.max(0, steps);
  show();
}

connect({undo: () => keep(played.length - 1), reset: () => keep(0), hint},
  {ArrowLeft: 'undo', Home: 'reset'});
find('.il-inert')?.remove();
show();

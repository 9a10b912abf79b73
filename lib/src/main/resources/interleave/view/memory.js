// The shared variables. Those whose names differ only in their last two indices make a grid.
const INDEX = /\[(\d+)\]/g;
const cells = [];

/** The variables by pattern, each with its indices. A box shows its own fields. */
function families({variables, boxes}) {
  const boxed = fieldNames(boxes);
  const found = new Map();
  const seen = new Set();
  variables.forEach(([name], variable) => {
    if (boxed.has(name)) return;
    const all = seen.has(name) ? [] : [...name.matchAll(INDEX)].map(match => Number(match[1]));
    seen.add(name);
    const indices = all.slice(-2);
    let depth = indices.length - all.length;
    const key = all.length === 0 ? variable
      : name.replace(INDEX, index => ['[i]', '[j]'][depth++] ?? index);
    if (!found.has(key)) found.set(key, []);
    found.get(key).push({name, variable, indices});
  });
  return found;
}

function cell(tag, member) {
  if (!member) return element(tag, 'il-vacant');
  cells[member.variable] = element(tag, 'il-cell', element('span', 'il-value'));
  return cells[member.variable];
}

const distinct = (members, depth) =>
  [...new Set(members.map(member => member.indices[depth]))].sort((a, b) => a - b);

function array(members) {
  return element('div', 'il-array', ...members.sort((a, b) => a.indices[0] - b.indices[0]).map(member =>
    element('div', '', element('div', 'il-index', `[${member.indices[0]}]`), cell('div', member))));
}

/** The first index runs down, and the second across. */
function table(members) {
  const byIndices = new Map(members.map(member => [`${member.indices}`, member]));
  const columns = distinct(members, 1);
  const heading = index => element('th', 'il-index', `[${index}]`);
  return element('table', 'il-grid',
    element('tr', '', element('td', ''), ...columns.map(heading)),
    ...distinct(members, 0).map(i =>
      element('tr', '', heading(i), ...columns.map(j => cell('td', byIndices.get(`${i},${j}`))))));
}

function buildMemory(scene) {
  const rows = [...families(scene)].map(([pattern, members]) => {
    const [{name, indices}] = members;
    const [title, content] = members.length === 1 ? [name, cell('div', members[0])]
      : distinct(members, 1).length > 1 ? [pattern, table(members)]
        : [pattern.replace('[j]', `[${indices[1]}]`), array(members)];
    return element('div', 'il-variable', element('span', 'il-name', title), content);
  });
  if (rows.length === 0) return;
  find('.il-cells').append(element('div', 'il-title', 'Shared memory',
    element('span', 'il-legend', element('span', 'il-touched', 'accessed'), element('span', 'il-changed', 'changed'))),
  ...rows);
}

function showMemory(scene, before, step) {
  cells.forEach((part, variable) => {
    const [[name, value], [, old]] = [scene.variables[variable], before.variables[variable]];
    const touched = variable === step?.variable && !/, in its (own )?store buffer$/.test(step.action);
    const look = `il-cell${value !== old ? ' il-changed' : touched ? ' il-touched' : ''}`;
    const title = value === old ? name : `${name} was ${old}`;
    if (part.className === look && part.title === title && part.textContent === value) return;
    part.className = look;
    part.title = title;
    part.firstChild.textContent = value;
  });
  if (cells[step?.variable]) reveal(cells[step.variable], find('.il-cells'));
}

buildMemory(sceneAt(0));

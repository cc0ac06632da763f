const LINE = 48;
const TOKEN = /(\/\/.*)|("(?:[^"\\]|\\.)*"|'[^'\n]*')(:)?|\b(\d+|true|false|null|undefined)\b/g;

/** JSON in which whatever fits on one line stays on one. */
export function toJson(value, indent = '') {
  if (typeof value !== 'object' || !value) return JSON.stringify(value) ?? 'undefined';
  const isList = Array.isArray(value);
  const members = Object.entries(value)
    .filter(([, member]) => member !== undefined)
    .map(
      ([key, member]) => (isList ? '' : `${JSON.stringify(key)}: `) + toJson(member, `${indent}  `),
    );
  const [open, close] = isList ? '[]' : '{}';
  const line = members.join(', ');
  if (line.length <= LINE && !line.includes('\n')) {
    return isList || !line ? open + line + close : `{ ${line} }`;
  }
  return `${open}\n${members.map((member) => `${indent}  ${member}`).join(',\n')}\n${indent}${close}`;
}

function token(kind, text) {
  // `bdi` keeps a right-to-left message from reordering the code around it.
  return Object.assign(document.createElement('bdi'), { className: kind, textContent: text });
}

function highlight(line) {
  const row = document.createElement('span');
  const indent = line.search(/\S|$/);
  row.style.setProperty('--indent', indent);
  let position = indent;
  for (const { 0: text, 1: comment, 2: string, 3: colon, index } of line.matchAll(TOKEN)) {
    const kind = comment ? 'comment' : colon ? 'key' : string ? 'string' : 'literal';
    row.append(line.slice(position, index), token(kind, string ?? text), colon ?? '');
    position = index + text.length;
  }
  row.append(line.slice(position));
  return row;
}

/** Shows JSON or JavaScript in colour. Every piece of it is set as text. */
export function showCode(element, code) {
  element.replaceChildren(...code.split('\n').map(highlight));
}

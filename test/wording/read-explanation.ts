// Reads the English explanation of a pattern as a person would, with no knowledge of how it was
// made, and builds a regex from the words alone.

const KINDS: Record<string, string> = {
  digit: '0-9',
  letter: 'A-Za-z',
  'capital letter': 'A-Z',
  'lowercase letter': 'a-z',
  space: ' ',
  'line break': '\\n\\r',
};

const escaped = (text: string) =>
  text.replaceAll(/\W/g, (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, '0')}`);

/** Splits at a separator that is outside quotes and brackets. */
function split(text: string, separator: RegExp): string[] {
  const items = [''];
  const pieces = new RegExp(`(${separator.source})|"[^"]*"|\\((?:[^()]|\\([^()]*\\))*\\)|.`, 'g');
  for (const [piece, isSeparator] of text.matchAll(pieces)) {
    items.push(isSeparator ? '' : `${items.pop() ?? ''}${piece}`);
  }
  return items;
}

const itemsOf = (list: string) => split(list, /,? (?:or|and) |, /);
const anyOf = (list: string) => `(?:${itemsOf(list).map(noun).join('|')})`;

function noun(text: string): string {
  if (text.startsWith('"')) return escaped(text.slice(1, -1));
  if (/^\w-\w$/.test(text)) return `[${text}]`;
  if (text === 'a symbol') return '[^A-Za-z0-9]';
  const symbols = /^(?:a symbol|symbols) \((.*)\)$/.exec(text)?.[1];
  if (symbols) return `[${escaped(symbols.replaceAll(' ', ''))}]`;
  const kind = KINDS[text.replace(/^a |s?(?: \(\w-\w\))?$/g, '')];
  if (!kind) throw new Error(`No such noun: ${text}`);
  return `[${kind}]`;
}

function part(text: string): string {
  if (text === 'some text') return '.+';
  const counts = /^(.*\d [a-z ]+) or ((?:at least )?\d[\d-]* (?!or )[a-z ]+)$/.exec(text);
  if (counts) return `(?:${counts.slice(1).map(part).join('|')})`;
  if (text.endsWith(' (optional)')) return `(?:${part(text.slice(0, -11))})?`;
  const [, atLeast, min, max = min, what] =
    /^(at least )?(\d+)(?:-(\d+))? (?!or )(.*)$/.exec(text) ?? [];
  if (!what) return anyOf(text);
  const [isCharacters, allowed] = /^characters?(?: \((.*)\))?$/.exec(what) ?? [];
  const one = isCharacters ? (allowed ? anyOf(allowed) : '.') : noun(what);
  return `${one}{${min},${atLeast ? '' : max}}`;
}

function parts(text: string): string {
  const [needed = '', ...optional] = split(text, /, optionally followed by /);
  const ending = optional.length ? `(?:${parts(optional.join(', optionally followed by '))})?` : '';
  return (
    split(needed, /, then /)
      .map(part)
      .join('') + ending
  );
}

const SENTENCES: [start: string, toRegex: (rest: string) => string][] = [
  ['Must not be empty', () => '.'],
  ['Must not be ', (rest) => `(?!${anyOf(rest)}$)`],
  ['Must not contain ', (rest) => `(?!.*${anyOf(rest)})`],
  ['Must not start with ', (rest) => `(?!${anyOf(rest)})`],
  ['Must not end with ', (rest) => `(?!.*${anyOf(rest)}$)`],
  ['Must contain only ', (rest) => `${anyOf(rest)}*$`],
  ['Must contain a character other than ', (rest) => `.*(?!${anyOf(rest)}).`],
  [
    'Must contain at least ',
    (rest) => `(?:.*${part(rest.replace(/^\d+/, '1'))}){${String(Number.parseInt(rest))}}`,
  ],
  [
    'Must contain ',
    (rest) =>
      (split(rest, / and /).length > 1 ? itemsOf(rest) : [rest])
        .map((each) => `(?=.*${anyOf(each)})`)
        .join(''),
  ],
  ['Must start with ', parts],
  ['Must end with ', (rest) => `.*${parts(rest)}$`],
  ['Must be exactly ', (rest) => `${parts(rest)}$`],
  ['Must be at most ', (rest) => `${parts(`0-${rest}`)}$`],
  ['Must be ', (rest) => `${parts(rest)}$`],
];

/** A test of whether a line of text does what a message asks. */
export function readExplanation(message: string): (text: string) => boolean {
  const ANY_CASE = 'Upper and lower case count as the same';
  const sentences = split(message, /\. /);
  const rules = sentences
    .filter((sentence) => sentence !== ANY_CASE)
    .map((sentence) => {
      const [start, toRegex] = SENTENCES.find(([words]) => sentence.startsWith(words)) ?? [];
      if (!start || !toRegex) throw new Error(`No such sentence: ${sentence}`);
      return new RegExp(
        `^${toRegex(sentence.slice(start.length))}`,
        sentences.includes(ANY_CASE) ? 'i' : '',
      );
    });
  return (text) => rules.every((rule) => rule.test(text));
}

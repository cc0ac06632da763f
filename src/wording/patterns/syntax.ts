import { own } from '../../model/guards.js';

/** One character out of some, or out of all but those. */
export interface CharacterSet {
  readonly members: readonly string[];
  readonly isNegated: boolean;
}

/** A part of a pattern, with how often it occurs. It has exactly one of the optional members. */
export interface Term {
  min: number;
  max: number;
  readonly set?: CharacterSet;
  /** The alternatives of a group. */
  readonly options?: Term[][];
  /** What must come next, or with `isNegated` must not. */
  readonly ahead?: { readonly options: Term[][]; readonly isNegated: boolean };
  readonly anchor?: string;
}

function range(first: string, last: string): string[] {
  const start = first.charCodeAt(0);
  const length = last.charCodeAt(0) - start + 1;
  if (length < 1 || length > 26 || (first + last).length !== 2) throw new SyntaxError();
  return Array.from({ length }, (_, at) => String.fromCharCode(start + at));
}

export const DIGITS = /* @__PURE__ */ range('0', '9');
export const CAPITALS = /* @__PURE__ */ range('A', 'Z');
export const LOWERCASE = /* @__PURE__ */ range('a', 'z');
export const LETTERS = /* @__PURE__ */ CAPITALS.concat(LOWERCASE);
/** The member that stands for the letters of all other alphabets. */
export const ANY_LETTER = '\\p{L}';

const ESCAPES: Record<string, readonly string[]> = {
  d: DIGITS,
  w: /* @__PURE__ */ LETTERS.concat(DIGITS, '_'),
  s: [' '],
  n: ['\n'],
  r: ['\r'],
  'p{L}': /* @__PURE__ */ LETTERS.concat(ANY_LETTER),
};

const TOKEN =
  /\(\?(?:[:=!]|<\w+>)|\[(?:\\.|[^\]\\])*\]?|\\p\{L\}|\\.|(?:\{\d+(?:,\d*)?\}|[*+?])\??|./gs;
/** `(.|[\r\n])`, which is how JSON Schema writes any character. */
const ANY_OR_BREAK = /(\\.)|\((?:\?:)?\.\|(?:\[(?:\\r\\n|\r\n)\]|\\n)\)/g;
/** A range of letters beyond ASCII, such as `À-ÿ`, which stays one member and is shown as it is. */
const WIDE_RANGE = /^[^\0-\xbf]-[^\0-\xbf]$/;
const CLASS_ITEM = /(\\p\{L\}|\\?.)(?:-(\\?.))?/gs;

/** What one character or escape stands for. */
function membersOf(item: string): readonly string[] {
  if (item.length === 1) return [item];
  const members = own(ESCAPES, item.slice(1));
  if (!members && /[a-z\d]/i.test(item)) throw new SyntaxError();
  return members ?? [item.slice(1)];
}

function setOf(token: string): CharacterSet {
  // Line breaks aside, a dot is any character.
  if (token === '.' || token === '[\\s\\S]') return { members: [], isNegated: true };
  if (token === '[\\W_]') return setOf('[^A-Za-z\\d]');
  if (/^\\[DWS]$/.test(token)) return { members: membersOf(token.toLowerCase()), isNegated: true };
  if (!token.startsWith('[')) return { members: membersOf(token), isNegated: false };
  const isNegated = token.startsWith('[^');
  const items = [...token.slice(isNegated ? 2 : 1, -1).matchAll(CLASS_ITEM)];
  if (!items.length) throw new SyntaxError();
  const members = items.flatMap(([, first = '', last]) => {
    if (!last) return membersOf(first);
    if (WIDE_RANGE.test(`${first}-${last}`)) return `${first}-${last}`;
    // Beside a class such as \w, a hyphen is just a hyphen.
    return /\\[dws]/.test(first + last)
      ? [...membersOf(first), '-', ...membersOf(last)]
      : range(membersOf(first).join(''), membersOf(last).join(''));
  });
  return { members, isNegated };
}

function countOf(token: string): Pick<Term, 'min' | 'max'> | undefined {
  const [, sign, min, comma, max] = /^(?:([*+?])|\{(\d+)(?:(,)(\d*))?\})/.exec(token) ?? [];
  if (sign) return { min: sign === '+' ? 1 : 0, max: sign === '?' ? 1 : Infinity };
  return min ? { min: +min, max: comma ? Number(max || Infinity) : +min } : undefined;
}

/** Reads alternatives up to the end of their group. `tokens` is used up from its end. */
function readOptions(tokens: string[]): Term[][] {
  let terms: Term[] = [];
  const options = [terms];
  for (let token = tokens.pop(); token !== ')'; token = tokens.pop()) {
    if (!token || countOf(token)) throw new SyntaxError();
    if (token === '|') {
      options.push((terms = []));
      continue;
    }
    const inner = token.startsWith('(') ? readOptions(tokens) : undefined;
    const count = countOf(tokens.at(-1) ?? '');
    if (count) tokens.pop();
    const { min = 1, max = 1 } = count ?? {};
    const isAhead = token === '(?=' || token === '(?!';
    const isAnchor = token === '^' || token === '$';
    if (min > max || !max || (count && (isAhead || isAnchor))) throw new SyntaxError();

    if (isAnchor) terms.push({ min, max, anchor: token });
    else if (!inner) terms.push({ min, max, set: setOf(token) });
    else if (isAhead)
      terms.push({ min, max, ahead: { options: inner, isNegated: token === '(?!' } });
    else if (inner.length === 1 && !count) terms.push(...inner.flat());
    else terms.push({ min, max, options: inner });
  }
  return options;
}

/**
 * The alternatives of a regular expression, which is read and never run.
 * Throws on any syntax beyond the simple kinds that can be put into words.
 */
export function parsePattern(source: string): Term[][] {
  const tokens = [
    ...(source.replace(ANY_OR_BREAK, (_group, escape?: string) => escape ?? '.').match(TOKEN) ??
      []),
    ')',
  ].reverse();
  const options = readOptions(tokens);
  if (tokens.length) throw new SyntaxError();
  return options;
}

const MAX_LITERALS = 16;
const isCharacter = (member: string) => member.length === 1;

/** Every text that some terms match, if there are only a few. */
export function literalsOf(terms: readonly Term[]): string[] | undefined {
  let texts = [''];
  for (const { set, options, min, max } of terms) {
    const isFew = set && !set.isNegated && set.members.length < 4 && set.members.every(isCharacter);
    const choices = isFew
      ? set.members
      : options?.flatMap((each) => literalsOf(each) ?? [undefined]);
    if (!choices || max > 1 || !choices.every((choice) => choice !== undefined)) return undefined;
    texts = texts.flatMap((text) => [...(min ? [] : ['']), ...choices].map((end) => text + end));
    if (texts.length > MAX_LITERALS) return undefined;
  }
  return [...new Set(texts)];
}

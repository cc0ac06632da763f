import { attempt } from '../../model/attempt.js';
import type { PartialCatalog } from '../../model/catalog.js';
import { memoize, unique } from '../../model/collections.js';
import { numeralsOf } from '../intl.js';
import { say, showValue } from '../language.js';
import type { Draft, Statement } from '../statement.js';
import { characterNouns, counted, countingWord } from './characters.js';
import { DIGITS, LETTERS, literalsOf, parsePattern, type Term } from './syntax.js';

const MAX_SOURCE = 500;
const MAX_PARTS = 5;
const CASE_PAIR = /\[([a-z])\1\]/gi;

/** Where in the text some terms must match. */
type Place = 'whole' | 'starts' | 'ends' | 'contains';

/** The keys for fixed text in each place, with their placeholders, and the keys that forbid it. */
const LITERAL_KEYS: Record<Place, readonly [key: string, name: string, forbidding: string]> = {
  whole: ['invalid_value', 'allowed', 'forbidden_value'],
  starts: ['missing_prefix', 'prefix', 'pattern_mismatch.not_starts'],
  ends: ['missing_suffix', 'suffix', 'pattern_mismatch.not_ends'],
  contains: ['missing_substring', 'substring', 'forbidden_content'],
};

/** What the wording of one pattern works with, and what it learns on the way. */
interface Reading {
  readonly catalog: PartialCatalog;
  readonly ignoresCase: boolean;
  /** Fixed text with letters in it was shown, in one case only. */
  showsCase?: boolean;
  /** The nouns of the characters that must occur, which share one sentence. */
  readonly needed: string[];
}

function unexplainable(): never {
  throw new RangeError();
}

const isAny = (term?: Term) => !!term?.set?.isNegated && !term.set.members.length;
const isAnyRun = (term?: Term) => isAny(term) && term?.max === Infinity;
const isFree = (term?: Term) => isAnyRun(term) && !term?.min;
const isSingle = (term?: Term) => term?.min === 1 && term.max === 1;
const claim = (name: string, content: string): Statement => [
  `pattern_mismatch.${name}`,
  { content },
];

function membersOf({ set }: Term, { ignoresCase }: Reading): readonly string[] {
  const { members } = set ?? unexplainable();
  const cases = (each: string) =>
    LETTERS.includes(each) ? [each.toLowerCase(), each.toUpperCase()] : each;
  return ignoresCase ? members.flatMap(cases) : members;
}

/** The characters of a term that lists them, as opposed to one that excludes them. */
function listedBy(term: Term, reading: Reading): readonly string[] {
  return term.set?.isNegated ? unexplainable() : membersOf(term, reading);
}

function list(
  members: readonly string[],
  ending: '' | 's',
  joint: 'either' | 'all',
  { catalog }: Reading,
) {
  return numeralsOf(catalog.tag)[joint](characterNouns(members, ending, catalog));
}

function quoted(texts: string[], reading: Reading): string {
  const { catalog, ignoresCase } = reading;
  if (!texts.length || texts.some((text) => text.length > 100)) unexplainable();
  reading.showsCase ||= ignoresCase && /[a-z]/i.test(texts.join());
  return numeralsOf(catalog.tag).either(texts.map((text) => showValue(catalog, text)));
}

/** A space between two parts reads better as a noun than in quotes. */
function fixedText(texts: string[], reading: Reading): string {
  return texts.includes(' ') && texts.every((text) => /^\W$/.test(text))
    ? list(texts, '', 'either', reading)
    : quoted(texts, reading);
}

/** One term that occurs at least once: "a digit", "4 digits", "some text". */
function part(term: Term, reading: Reading): string {
  const { min, max } = term;
  const { catalog } = reading;
  const [[one, ...more] = [], [other, ...yetMore] = [], third] = term.options ?? [];
  if (one && other && isSingle(term) && !(more[0] ?? yetMore[0] ?? third)) {
    // "9 digits or 12 digits". Anything longer could be read in two ways.
    const isCount = (each: Term) => each.min > 1 && countingWord(listedBy(each, reading));
    if (![one, other].every(isCount)) unexplainable();
    return numeralsOf(catalog.tag).either([part(one, reading), part(other, reading)]);
  }
  if (isAny(term)) {
    return min === 1 && max === Infinity ? say(catalog, 'anyText') : counted([], min, max, catalog);
  }
  const members = listedBy(term, reading);
  return isSingle(term)
    ? list(members, '', 'either', reading)
    : counted(members, min, max, catalog);
}

/** Terms one after the other: `2 capital letters, then "-", then 4 digits`. */
function sequence(terms: readonly Term[], reading: Reading): string {
  const { catalog } = reading;
  const parts: string[] = [];
  let ending: string | undefined;
  for (let at = 0, end = 0; at < terms.length; at = end = Math.max(end, at + 1)) {
    while (end < terms.length && literalsOf(terms.slice(at, end + 1))) end++;
    const term = terms[at] ?? unexplainable();
    const texts = end > at ? literalsOf(terms.slice(at, end)) : undefined;
    const isOptional = texts ? texts.includes('') : !term.min;
    const isEnding = isOptional && at > 0 && Math.max(end, at + 1) === terms.length;
    const [group, other] = term.options ?? [];
    let text: string;
    if (texts) text = fixedText(texts.filter(Boolean), reading);
    else if (isEnding && group && !other && term.max === 1) text = sequence(group, reading);
    else text = part({ ...term, min: term.min || 1 }, reading);

    if (isEnding) ending = text;
    else parts.push(isOptional ? say(catalog, 'optional', { text }) : text);
  }
  if (parts.length > MAX_PARTS) unexplainable();
  const text = parts.reduce((text, next) => say(catalog, 'followedBy', { text, next }));
  return ending ? say(catalog, 'maybeFollowedBy', { text, next: ending }) : text;
}

function lengthOf(min: number, max: number, { catalog }: Reading): Statement[] {
  if (min === max) return [['wrong_length', { length: min }]];
  if (max === Infinity)
    return min > 1 ? [['too_short', { min }]] : min ? [['too_short.empty']] : [];
  return [
    min
      ? ['pattern_mismatch.parts', { parts: counted([], min, max, catalog) }]
      : ['too_long', { max }],
  ];
}

/** A text made of one set of characters: `^\d{5}$`, `^[a-z-]+$`, `^\S*$`. */
function oneRun(term: Term, reading: Reading): Statement[] {
  const { min, max, set } = term;
  const members = membersOf(term, reading);
  const length = lengthOf(min, max, reading);
  if (isAny(term)) return length;
  if (set?.isNegated)
    return [['forbidden_content', { content: list(members, 's', 'either', reading) }], ...length];
  const only = claim('only', list(members, 's', 'all', reading));
  if (min < 2 && max === Infinity) return [only];
  return min && (max === 1 || countingWord(members))
    ? [['pattern_mismatch.parts', { parts: sequence([term], reading) }]]
    : [only, ...length];
}

/** A name, whose first and last characters have fewer choices: `^[a-z][a-z\d_]*$`. */
function identifier([first, ...rest]: readonly Term[], reading: Reading): Statement[] | undefined {
  // In `^[a-z]([a-z-]*[a-z])?$`, the first character may be the last one too.
  const [tail, other] =
    rest.length === 1 && !rest[0]?.min && rest[0]?.max === 1 ? (rest[0].options ?? []) : [];
  const [run, last, ...more] = tail ?? rest;
  if (!first || !run?.set || run.set.isNegated || run.max === 1 || more.length) return undefined;
  const edges = last ? [first, last] : [first];
  const isWithin = (edge: Term, wider: Term) =>
    isSingle(edge) &&
    edge.set?.isNegated === false &&
    membersOf(edge, reading).every((each) => membersOf(wider, reading).includes(each));
  if (!edges.every((edge) => isWithin(edge, run))) return undefined;
  if (tail && (other || run.min || !last || !isWithin(first, last))) return undefined;
  const min = tail ? 1 : run.min + edges.length;
  return [
    ...edges.map((edge, at) =>
      claim(at ? 'ends' : 'starts', list(membersOf(edge, reading), '', 'either', reading)),
    ),
    ...oneRun({ ...run, min, max: run.max + edges.length }, reading),
  ];
}

/** Words with one mark between each two: `^[a-z]+(?:-[a-z]+)*$`. */
function slug([word, tail, ...more]: readonly Term[], reading: Reading): Statement[] | undefined {
  const [[joint, again, ...extra] = [], other] = tail?.options ?? [];
  const [mark, second] = (joint && literalsOf([joint])) ?? [];
  const isSlug =
    word?.min === 1 &&
    word.max === Infinity &&
    tail?.min === 0 &&
    tail.max === Infinity &&
    JSON.stringify(word) === JSON.stringify(again) &&
    !(other ?? second ?? extra[0] ?? more[0]);
  if (!isSlug || !mark || !/^[-_.:/]$/.test(mark)) return undefined;
  const members = listedBy(word, reading);
  if (members.includes(mark)) return undefined;
  const content = quoted([mark], reading);
  return [
    claim('only', list([...members, mark], 's', 'all', reading)),
    claim('not_starts', content),
    claim('not_ends', content),
    ['forbidden_content', { content: quoted([mark + mark], reading) }],
  ];
}

/** Anything between a fixed start and a fixed end that cannot overlap: `^<.*>$`. */
function enclosed(terms: readonly Term[], reading: Reading): Statement[] | undefined {
  const at = terms.findIndex(isFree);
  const [starts, ends] = [terms.slice(0, at), terms.slice(at + 1)].map(literalsOf);
  if (at < 0 || !starts || !ends) return undefined;
  const firsts = ends.map((text) => text.charAt(0).toLowerCase());
  const mayOverlap = (text: string) =>
    !text || firsts.some((first) => text.toLowerCase().includes(first));
  if (starts.some(mayOverlap)) return undefined;
  return [
    ['missing_prefix', { prefix: quoted(starts, reading) }],
    ['missing_suffix', { suffix: quoted(ends, reading) }],
  ];
}

/** One character that must occur somewhere. */
function occurrence(term: Term, reading: Reading): Statement[] {
  const members = membersOf(term, reading);
  const isSymbol = unique(members).sort().join() === [...DIGITS, ...LETTERS].join();
  if (term.set?.isNegated && !isSymbol)
    return [claim('other_than', list(members, 's', 'all', reading))];
  const { catalog } = reading;
  const nouns = term.set?.isNegated
    ? [say(catalog, 'symbol')]
    : characterNouns(members, '', catalog);
  if (nouns.length > 1) return [claim('contains', numeralsOf(catalog.tag).either(nouns))];
  reading.needed.push(...nouns);
  return [];
}

/** One kind of character that must occur several times: `\d.*\d` or `(.*\d){2}`. */
function recurrence(place: Place, terms: readonly Term[], reading: Reading) {
  const [first, second] = terms;
  const [group, other] = first?.options ?? [];
  const isRepeated = first && group && !other && !second && first.min < 10;
  const row = isRepeated ? Array.from({ length: first.min }, () => group).flat() : terms;
  const [one, ...others] = row.filter((term) => !isFree(term));
  const isAnywhere = place === 'contains' || (place === 'starts' && isFree(row[0]));
  const areApart = row.every((term, at) => !at || isFree(term) || isFree(row[at - 1]));
  const areAlike = others.every((term) => JSON.stringify(term) === JSON.stringify(one));
  if (!one?.set || !others.length || !(isAnywhere && areApart && areAlike && isSingle(one))) {
    return undefined;
  }
  const content = counted(listedBy(one, reading), others.length + 1, Infinity, reading.catalog);
  return [claim('contains', content)];
}

/** Takes off the anchors, and whatever an open end makes needless, such as `.*`. */
function trim(options: readonly Term[][], atStart: boolean): [Place, Term[]] {
  const hasStart = options.every((terms) => terms[0]?.anchor === '^');
  let isEnd = options.every((terms) => terms.at(-1)?.anchor === '$');
  let isStart = atStart || hasStart;
  const bare = options.map((terms) => terms.slice(hasStart ? 1 : 0, isEnd ? -1 : undefined));
  const terms = bare.length > 1 ? [{ min: 1, max: 1, options: bare }] : bare.flat();
  if (terms.length > 1 && isFree(terms[0])) isStart = false;
  if (terms.length > 1 && isFree(terms.at(-1))) isEnd = false;
  // At an open end, a term need only occur its least number of times.
  const least = (term: Term) => ({ ...term, max: term.min });
  while (!isStart && terms[0]?.min === 0) terms.shift();
  while (!isEnd && terms.at(-1)?.min === 0) terms.pop();
  const isOpen = (at: number) => (!isStart && !at) || (!isEnd && at === terms.length - 1);
  const place = isStart ? (isEnd ? 'whole' : 'starts') : isEnd ? 'ends' : 'contains';
  return [place, terms.map((term, at) => (isOpen(at) && !isAnyRun(term) ? least(term) : term))];
}

function forbid(place: Place, terms: readonly Term[], reading: Reading): Statement[] {
  const [only, second] = terms;
  if (!only || second || !isSingle(only) || place === 'whole' || isAny(only)) unexplainable();
  const members = membersOf(only, reading);
  if (!only.set?.isNegated)
    return [[LITERAL_KEYS[place][2], { content: list(members, 's', 'either', reading) }]];
  return place === 'contains'
    ? [claim('only', list(members, 's', 'all', reading))]
    : unexplainable();
}

/** The statements for a pattern without lookaheads. */
function plain(
  options: readonly Term[][],
  atStart: boolean,
  isNegated: boolean,
  reading: Reading,
): Statement[] {
  const [place, terms] = trim(options, atStart);
  const [first, second] = terms;
  if (!first) return isNegated || place === 'whole' ? unexplainable() : [];
  const texts = literalsOf(terms);
  // A space or a line break reads better as a noun than in quotes.
  if (texts && !(first.set && !second && /\s/.test(texts.join('')))) {
    const [key, name, forbidding] = LITERAL_KEYS[place];
    const content = quoted(texts, reading);
    return [isNegated ? [forbidding, { content, forbidden: content }] : [key, { [name]: content }]];
  }
  if (isNegated) return forbid(place, terms, reading);
  if (place === 'whole') {
    const known = second
      ? (identifier(terms, reading) ?? slug(terms, reading) ?? enclosed(terms, reading))
      : first.set && oneRun(first, reading);
    return known ?? [['pattern_mismatch.parts', { parts: sequence(terms, reading) }]];
  }
  if (!second && isAny(first)) return lengthOf(first.min, Infinity, reading);
  const recurring = recurrence(place, terms, reading);
  if (recurring) return recurring;
  if (place !== 'contains') return [claim(place, sequence(terms, reading))];
  return !second && isSingle(first) ? occurrence(first, reading) : unexplainable();
}

/** The statements for a pattern that may begin with lookaheads, as password rules do. */
function withLookaheads(options: Term[][], isInverted: boolean, reading: Reading): Statement[] {
  const [terms = []] = options;
  const start = terms[0]?.anchor === '^' ? 1 : 0;
  let end = start;
  while (terms[end]?.ahead) end++;
  if (end === start || options.length > 1) return plain(options, false, isInverted, reading);

  const aheads = terms.slice(start, end).flatMap(({ ahead }) => ahead ?? []);
  const rest = terms.slice(end);
  // Without `^` the pattern may match anywhere, which is the same only if every part is open-ended.
  const isOpenEnded =
    aheads.every(
      ({ options, isNegated }) => !isNegated && options.every(([term]) => isAnyRun(term)),
    ) && rest.every((term, at) => (at ? term.anchor === '$' : isAnyRun(term)));
  if (isInverted || !(start || isOpenEnded)) unexplainable();
  return [
    ...aheads.flatMap(({ options, isNegated }) => plain(options, true, isNegated, reading)),
    ...plain([rest], true, false, reading),
  ];
}

/** JSON Schema has no `i` flag, so its authors write `[Yy][Ee][Ss]`. Gives `yes` for that. */
function withoutCasePairs(source: string): string | undefined {
  const merge = (pair: string, letter: string) =>
    /(.)\1/.test(pair) ? pair : letter.toLowerCase();
  const isAllPairs = !/[a-z]/i.test(source.replace(CASE_PAIR, (pair) => merge(pair, '')));
  const merged = source.replace(CASE_PAIR, merge);
  return isAllPairs && !source.includes('\\[') && merged !== source ? merged : undefined;
}

function readPattern(
  pattern: string,
  flags: string,
  isInverted: boolean,
  catalog: PartialCatalog,
): Draft | undefined {
  const merged = withoutCasePairs(pattern);
  const ignoresCase = flags.includes('i') || !!merged;
  const isOdd =
    (ignoresCase ? /[^\0-~]/ : /[\ud800-\udfff]/).test(pattern) ||
    (!/[uv]/.test(flags) && pattern.includes('\\p')) ||
    (flags.includes('v') && /--|&&|\[[^\]]*\[/.test(pattern));
  if (isOdd) return undefined;

  const reading: Reading = { catalog, ignoresCase, needed: [] };
  const said = attempt(() => withLookaheads(parsePattern(merged ?? pattern), isInverted, reading));
  if (!said) return undefined;
  const { needed, showsCase } = reading;
  if (needed.length) said.unshift(claim('contains', numeralsOf(catalog.tag).all(needed)));
  // All that `^.*$` refuses is a line break.
  if (/^\^\.[*+]\$$/.test(pattern) && !flags.includes('s')) {
    said.push(['forbidden_content', { content: say(catalog, 'lineBreaks') }]);
  }
  if (showsCase) said.push(['pattern_mismatch.any_case']);
  // A least length says already that the text must not be empty.
  const hasLength = said.some(([key]) => /^(?:too_short|wrong_length|\w+\.parts)$/.test(key));
  return said.filter(([key]) => !hasLength || key !== 'too_short.empty');
}

/** The usual ways to say "not blank" and "blank is fine too", as patterns that can be explained. */
function simplest(pattern: string): string {
  return /^\^\(\?!\\s\*\$\)\.[*+]\$?$/.test(pattern) ? '\\S' : pattern.replace(/^\^\$\|(?=.)/, '');
}

const explainerOf = /* @__PURE__ */ memoize((catalog: PartialCatalog) =>
  memoize((key: string) => {
    const end = key.indexOf('/');
    return readPattern(key.slice(end + 1), key.slice(0, end), key.startsWith('!'), catalog) ?? [];
  }),
);

/**
 * A simple pattern in words that hold for exactly the lines of text that it accepts.
 * Gives `undefined` for any other pattern.
 */
export function explain(
  pattern: string,
  flags: string,
  isInverted: boolean,
  catalog: PartialCatalog,
): Draft | undefined {
  if (pattern.length > MAX_SOURCE || !/^[dgisuv]{0,6}$/.test(flags)) return undefined;
  const draft = explainerOf(catalog)(
    `${isInverted ? '!' : ''}${flags}/${isInverted ? pattern : simplest(pattern)}`,
  );
  return draft.length ? draft : undefined;
}

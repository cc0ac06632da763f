// The common shapes of a pattern that describes the whole text, from `^` to `$`.

import type { Statement } from '../statement.js';
import { counted, countingWord } from './characters.js';
import {
  claim,
  isAny,
  isFree,
  isSingle,
  list,
  listedBy,
  membersOf,
  quoted,
  sequence,
  type Reading,
} from './phrases.js';
import { literalsOf, type Term } from './syntax.js';

export function lengthOf(min: number, max: number, { catalog }: Reading): Statement[] {
  if (min === max) return [['wrong_length', { length: min }]];
  if (max === Infinity)
    return min > 1 ? [['too_short', { min }]] : min ? [['too_short.empty']] : [];
  return [
    min
      ? ['pattern_mismatch.parts', { parts: counted([], min, max, catalog), run: 'characters' }]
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
  const run = countingWord(members);
  if (!min || !(max === 1 || run)) return [only, ...length];
  const exact = min === max ? { count: min } : {};
  const counts = max > 1 && { run, ...exact };
  return [['pattern_mismatch.parts', { parts: sequence([term], reading), ...counts }]];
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

/** The statements of a known shape, or else the terms one after the other. */
export function wholeText(terms: readonly Term[], reading: Reading): Statement[] {
  const [first, second] = terms;
  const known = second
    ? (identifier(terms, reading) ?? slug(terms, reading) ?? enclosed(terms, reading))
    : first?.set && oneRun(first, reading);
  return known ?? [['pattern_mismatch.parts', { parts: sequence(terms, reading) }]];
}

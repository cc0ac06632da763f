import { attempt } from '../../model/attempt.js';
import { tableOf, unique } from '../../model/collections.js';
import { findingOf, isAuthored, type Finding, type FindingRule } from '../../model/finding.js';
import { isString, itemsOf } from '../../model/guards.js';
import { locate, typeNameOf } from '../../model/input.js';
import { nearest } from '../../model/nearest.js';
import { allowedBy } from '../unions/alternatives.js';
import type { Clues } from './clues.js';
import { misspeltKeys } from './misspelt-keys.js';

/** The search for one code ends after so many misses, so that a flood leaves steps for the others. */
const MAX_MISSES = 20;

/** Gives a rule that says more than the finding's, or nothing. */
type Hint = (finding: Finding, clues: Clues) => FindingRule | undefined;

function withParam({ code, params }: Finding, name: string, value: string | undefined) {
  return value === undefined
    ? value
    : ({ code, params: { ...params, [name]: value } } as FindingRule);
}

/** The absent key that the last key of a path is a slip for. Those of its own branch come first. */
function meantKey({ path, knownKeys = [] }: Finding, { keysWith, context }: Clues) {
  const parent = path.slice(0, -1);
  const missing = keysWith('required', parent);
  if (!context.budget.spend(missing.length)) return undefined;
  const isAbsent = (key: string) => locate(context.input, [...parent, key]).value === undefined;
  const among = (keys: readonly string[]) =>
    nearest(String(path.at(-1)), unique([...missing, ...keys.filter(isAbsent)]), context.budget);
  const ofOwnBranch = knownKeys.length ? among(knownKeys) : undefined;
  return ofOwnBranch ?? among(context.outline?.(parent, context.input).keys ?? []);
}

const keyHint: Hint = (finding, clues) =>
  withParam(finding, 'suggestion', meantKey(finding, clues));

const missingKeyHint: Hint = (finding, clues) => {
  const { path } = finding;
  const found = path.length ? misspeltKeys(path.slice(0, -1), clues) : undefined;
  return withParam(finding, 'found', found?.get(String(path.at(-1))));
};

/** Where an object takes any key, a misspelt one shows only as a value of the wrong type. */
const strayKeyHint: Hint = (finding, clues) => {
  const { path, value, target } = finding;
  const { outline } = clues.context;
  const key = path.at(-1);
  if (!outline || !isString(key) || isAuthored(finding) || target) return undefined;
  const parent = path.slice(0, -1);
  const { keys } = outline(parent);
  const suggestion = !keys.length || keys.includes(key) ? undefined : meantKey(finding, clues);
  const fits = suggestion && outline([...parent, suggestion]).kinds.includes(typeNameOf(value));
  return fits ? { code: 'unknown_key', params: { suggestion } } : undefined;
};

/** The values that a finding lists, in any branch if it is a union. */
function choicesOf(finding: Finding): unknown[] {
  if (finding.code !== 'no_match') return allowedBy(finding);
  const ofValue = finding.params.branches
    .flat()
    .filter(({ path }) => path.length === finding.path.length);
  return unique(ofValue.flatMap(allowedBy));
}

/** A suggestion says something of the value, so a secret never gets one. */
const valueHint: Hint = (finding, clues) => {
  const { path, value } = finding;
  const { context } = clues;
  const meant =
    'input' in context && isString(value) && nearest(value, choicesOf(finding), context.budget);
  if (!meant) return strayKeyHint(finding, clues);
  return clues.isSecret(path) ? undefined : withParam(finding, 'suggestion', meant);
};

/** Text that its writer takes for a URL or a date, each with an example of what is meant. */
const NEAR_URL = [/^(?:[\w-]{1,63}\.){1,5}[a-z]{2,24}(?:\/|$)/i, 'https://example.com'] as const;
const NEAR_DATE = [/^\d\d?[./-]\d\d?[./-]\d{2,4}$/, '2030-12-31'] as const;

/** "Must be a URL" does not help someone who typed `www.example.com`. */
const exampleHint: Hint = (finding, { context, isSecret }) => {
  const { code, params, path } = finding;
  const isUrl =
    code === 'invalid_format' && params.format === 'url' && Object.keys(params).length === 1;
  const isDate = code === 'invalid_type' && params.expected[0] === 'date' && !params.expected[1];
  if (!(isUrl || isDate) || isAuthored(finding)) return undefined;
  const [looks, example] = isUrl ? NEAR_URL : NEAR_DATE;
  const typed = [locate(context.input, path).value, finding.value].find(isString) ?? '';
  return looks.test(typed) && !isSecret(path) ? withParam(finding, 'example', example) : undefined;
};

const isContainer = (type: string) => type === 'array' || type === 'object';

/** A query gives a list for a parameter that it has twice, though its sender wrote none. */
const repeatHint: Hint = (finding, { context }) => {
  if ((finding.in ?? context.in) !== 'query' || context.isJson || finding.target) return undefined;
  const { value } = locate(context.input, finding.path);
  if (!finding.path.length || itemsOf(value).length < 2 || !itemsOf(value).every(isString))
    return undefined;
  const expected =
    finding.code === 'invalid_type' ? finding.params.expected : choicesOf(finding).map(typeNameOf);
  if (!expected.length || expected.some(isContainer)) return undefined;
  const params = { expected: unique(expected), received: 'array', repeated: true } as const;
  return { code: 'invalid_type', params };
};

const MAX_JSON = 100_000;

/** A language model often sends a list or an object as JSON inside a string. */
const encodedHint: Hint = (finding, { context }) => {
  if (finding.code !== 'invalid_type' || !finding.params.expected.some(isContainer))
    return undefined;
  const { value } = locate(context.input, finding.path);
  if (!isString(value) || value.length > MAX_JSON) return undefined;
  const decoded = /^\s{0,9}[[{]/.test(value) && attempt((): unknown => JSON.parse(value));
  const fits = decoded && finding.params.expected.includes(typeNameOf(decoded));
  return fits ? { code: finding.code, params: { ...finding.params, encoded: true } } : undefined;
};

/** The first two items of a list that are equal, where the validator does not say which. */
const duplicateHint: Hint = (finding, { context }) => {
  if (finding.code !== 'not_unique' || finding.params.indices) return undefined;
  const { by } = finding.params;
  const items = itemsOf(locate(context.input, finding.path).value);
  if (!context.budget.spendOn(items)) return undefined;
  const firsts = new Map<string | undefined, number>();
  for (const [at, item] of items.entries()) {
    const text = attempt(() => JSON.stringify(by ? locate(item, by.split('.')).value : item));
    const first = text === undefined ? undefined : firsts.get(text);
    if (first !== undefined)
      return { code: finding.code, params: { ...finding.params, indices: [first, at] } };
    firsts.set(text, at);
  }
  return undefined;
};

/** The hints to try for each code, best first. */
const HINTS = /* @__PURE__ */ tableOf<readonly Hint[]>({
  required: [missingKeyHint],
  unknown_key: [keyHint],
  invalid_type: [strayKeyHint, repeatHint, encodedHint, exampleHint],
  not_unique: [duplicateHint],
  invalid_format: [exampleHint],
  invalid_value: [repeatHint, valueHint],
  no_match: [valueHint],
});

/** Adds "did you mean" to mistyped values and keys, and to a missing key its misspelling. */
export function suggest(findings: readonly Finding[], clues: Clues): Finding[] {
  const misses: Record<string, number> | false = findings.length > MAX_MISSES && {};
  // What helped in one row of a table is tried in all of them, so that their messages stay alike.
  let helped: Set<unknown> | undefined;
  return findings.map((finding) => {
    const { code, path } = finding;
    const hints = HINTS.get(code);
    const isSpent = misses && (misses[code] ?? 0) >= MAX_MISSES && !helped?.has(path.at(-1));
    if (!hints || isSpent) return finding;
    for (const hint of hints) {
      const rule = hint(finding, clues);
      if (!rule) continue;
      if (misses) (helped ??= new Set()).add(path.at(-1));
      return findingOf(rule, finding);
    }
    if (misses) misses[code] = (misses[code] ?? 0) + 1;
    return finding;
  });
}

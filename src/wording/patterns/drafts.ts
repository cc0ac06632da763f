import type { PartialCatalog } from '../../model/catalog.js';
import { isString } from '../../model/guards.js';
import type { ParamsByCode } from '../../model/issue.js';
import { showText } from '../language.js';
import type { Draft } from '../statement.js';
import { explain } from './explain.js';
import { familiarDrafts } from './familiar.js';

type Params = ParamsByCode['pattern_mismatch'];

const MAX_EASY_PARTS = 50;

/** The source of the regex that was run. */
function sourceOf({ pattern, whole }: Params): string | undefined {
  if (!isString(pattern)) return undefined;
  if (!whole) return pattern;
  const bare = pattern.replace(/^\^|([^\\])\$$/g, '$1');
  return bare.includes('|') ? `^(?:${bare})$` : `^${bare}$`;
}

/** A pattern as a programmer writes it: `/^a/i`. */
function regexText(params: Params, catalog: PartialCatalog): string | undefined {
  const source = sourceOf(params);
  return showText(
    catalog,
    source && `/${source}/${isString(params.flags) ? params.flags : ''}`,
    500,
  );
}

/** Whether an explanation spells out a row of parts, which is harder to read than one example. */
function isRowOfParts([first]: Draft, example: string): boolean {
  const parts = first?.[1]?.parts;
  return isString(parts) && (parts.length > MAX_EASY_PARTS || /[-.:/]/.test(example));
}

/**
 * "Must be {parts}" has to fit any row of parts, which makes it stiff in many languages. Their catalogs
 * have simpler sentences for a count of digits, and for a count of any one kind of character.
 */
function withSimplerForms(draft: Draft): Draft[] {
  const { run, count } = draft.find(([, values]) => values?.run)?.[1] ?? {};
  const keys = run ? [...(run === 'digitCount' && count ? ['digits'] : []), 'run'] : [];
  const withKey = (key: string): Draft =>
    draft.map((each) => (each[1]?.run ? [`pattern_mismatch.${key}`, each[1]] : each));
  return [...keys.map(withKey), draft];
}

/** The ways to word a pattern: explained, as it is written, by its name, or by an example. */
export function patternDrafts(params: Params, catalog: PartialCatalog): Draft[] {
  const { inverted } = params;
  const flags = isString(params.flags) ? params.flags : '';
  const pattern = sourceOf(params) ?? '';
  const not = inverted ? 'not_' : '';
  const regex = regexText(params, catalog);
  const name = showText(catalog, params.name);
  const example = showText(catalog, params.example);
  const familiar = inverted ? [] : familiarDrafts(pattern, flags, params.example, catalog);
  const explained = explain(pattern, flags, !!inverted, catalog);
  const inWords =
    explained && !(example && isRowOfParts(explained, example))
      ? [...familiar, ...withSimplerForms(explained)]
      : familiar;
  // A catalog for programmers shows the pattern even where it is explained.
  const note = catalog.messages?.['pattern_mismatch.regex'] && regex;
  const withPattern = (draft: Draft): Draft =>
    draft.map(([key, values = {}], at) => [
      key,
      at < draft.length - 1 ? values : { ...values, note },
    ]);
  const drafts: (Draft | '' | undefined)[] = [
    ...inWords.map(withPattern),
    regex && [[`pattern_mismatch.${not}regex`, { regex, note: name, example }]],
    name && [[inverted ? 'pattern_mismatch.not_named' : 'invalid_format.named', { name, example }]],
    [['pattern_mismatch', { example }]],
  ];
  return drafts.filter((draft) => !!draft);
}

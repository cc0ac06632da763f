import type { PartialCatalog } from '../../model/catalog.js';
import { isString } from '../../model/guards.js';
import type { ParamsByCode } from '../../model/issue.js';
import { showText } from '../language.js';
import type { Draft } from '../statement.js';
import { explain } from './explain.js';

type Params = ParamsByCode['pattern_mismatch'];

/** The source of the regex that was run. */
function sourceOf({ pattern, whole }: Params): string | undefined {
  if (!isString(pattern)) return undefined;
  if (!whole) return pattern;
  const bare = pattern.replace(/^\^|([^\\])\$$/g, '$1');
  return bare.includes('|') ? `^(?:${bare})$` : `^${bare}$`;
}

/** A pattern as a programmer writes it: `/^a/i`. */
export function regexText(params: Params, catalog: PartialCatalog): string | undefined {
  const source = sourceOf(params);
  return showText(
    catalog,
    source && `/${source}/${isString(params.flags) ? params.flags : ''}`,
    500,
  );
}

/** The ways to word a pattern: explained, as it is written, by its name, or by an example. */
export function patternDrafts(params: Params, catalog: PartialCatalog): Draft[] {
  const { flags, inverted } = params;
  const pattern = sourceOf(params);
  const not = inverted ? 'not_' : '';
  const regex = regexText(params, catalog);
  const name = showText(catalog, params.name);
  const example = showText(catalog, params.example);
  let explained = isString(pattern)
    ? explain(pattern, isString(flags) ? flags : '', !!inverted, catalog)
    : undefined;
  // One example is easier to read than a row of parts.
  const [[, { parts } = {}] = []] = explained ?? [];
  if (example && isString(parts) && /[-.:/]/.test(example)) explained = undefined;
  // A catalog for programmers shows the pattern even where it is explained.
  const note = catalog.messages?.['pattern_mismatch.regex'] && regex;
  const drafts: (Draft | '' | undefined)[] = [
    explained?.map(([key, values], at, { length }) => [
      key,
      at === length - 1 ? { ...values, note } : (values ?? {}),
    ]),
    regex && [[`pattern_mismatch.${not}regex`, { regex, note: name, example }]],
    name && [[inverted ? 'pattern_mismatch.not_named' : 'invalid_format.named', { name, example }]],
    [['pattern_mismatch', { example }]],
  ];
  return drafts.filter((draft) => !!draft);
}

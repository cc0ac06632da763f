import type { PartialCatalog } from '../model/catalog.js';
import { fieldsOf, isNumber, isString, itemsOf, own } from '../model/guards.js';
import type { FormatVariant, Issue } from '../model/issue.js';
import {
  FORMAT_ALIASES,
  FORMAT_EXAMPLES,
  FORMAT_NAMES,
  FORMAT_PATTERNS,
  PASSWORD_CHARACTERS,
} from './format-facts.js';
import { eitherText, entryOf, showText, withNote } from './language.js';
import { explain } from './patterns/explain.js';
import type { Draft } from './statement.js';

type Params = Issue<'invalid_format'>['params'];

/** `invalid_format.email` is about the format `email`, but these keys name no format. */
const VARIANT_KEY = /^(?:named|protocols|hosts|zone_\w+)$/;
const CHARACTER_FORMAT = /^(?:(?:low|upp)ercase|trimmed|digits|alphanumeric)$/;
const SCHEME_WITHOUT_SLASHES = /^(?:mailto|tel|sms|urn|data|magnet)$/;

/** A time with the seconds and the zone that a variant asks for. */
export function timeExample({ format, zone, precision }: Params): string | undefined {
  if (format !== 'time' && format !== 'datetime') return undefined;
  const digits = isNumber(precision) ? Math.min(precision, 9) : 0;
  const time = digits < 0 ? '14:30' : `14:30:00${digits >= 1 ? `.${'0'.repeat(digits)}` : ''}`;
  const isZoned = zone ? zone !== 'none' : format === 'datetime';
  const end = zone === 'offset' ? '+01:00' : isZoned ? 'Z' : '';
  return (format === 'time' ? '' : '2030-12-31T') + time + end;
}

/** What a URL must start with, and where it must lead. */
function urlDraft({ protocols, hosts }: FormatVariant, catalog: PartialCatalog): Draft {
  const starts = itemsOf(protocols)
    .filter(isString)
    .map((scheme) => scheme + (SCHEME_WITHOUT_SLASHES.test(scheme) ? ':' : '://'));
  return Object.entries({ protocols: starts, hosts }).flatMap(([name, texts]): Draft => {
    const listed = eitherText(catalog, texts);
    return listed ? [[`invalid_format.${name}`, { [name]: listed }]] : [];
  });
}

/** One sentence for each part of a strong password that is not met. */
function passwordDraft({ min, needs }: FormatVariant, catalog: PartialCatalog): Draft {
  const characters = PASSWORD_CHARACTERS.flatMap(([kind, pattern, note]): Draft => {
    const count = fieldsOf(needs)[kind];
    if (!isNumber(count)) return [];
    const one = count === 1 && explain(pattern, '', false, catalog);
    return one || [['missing_item.min', { min: count, note }]];
  });
  return isNumber(min) ? [['too_short', { min }], ...characters] : characters;
}

/** `{expected}` and `{example}` for a format, as far as the catalog has a noun and there is an example. */
function nounAndExample(params: Params, format: string, catalog: PartialCatalog) {
  const name = showText(catalog, params.name);
  const noun = entryOf(catalog, 'formats', params.format) ?? entryOf(catalog, 'formats', format);
  const isLocalPhone = format === 'phone' && params.region;
  const usual = own(FORMAT_EXAMPLES, params.format) ?? own(FORMAT_EXAMPLES, format);
  // The usual example may not fit a variant that has a name or a region.
  const fitting = (name ?? params.region) ? undefined : usual;
  const example =
    showText(catalog, params.example) ?? showText(catalog, timeExample(params) ?? fitting);
  if (!noun) return { example };

  const versions = itemsOf(params.versions)
    .filter(isNumber)
    .map((version) => `v${version}`);
  const note = eitherText(catalog, versions) || (name ?? showText(catalog, params.region));
  const fitted = (isLocalPhone && entryOf(catalog, 'formats', 'local_phone')) || noun;
  // Some nouns have the usual example in them, which then gives way to the variant's own.
  if (!usual || !/\d/.test(usual) || !noun.includes(usual)) {
    return { expected: withNote(catalog, fitted, note), example };
  }
  const swapped = example && params.example ? noun.replace(usual, () => example) : noun;
  return { expected: withNote(catalog, swapped, note) };
}

/** The ways to word a format: by its variant, its own sentence, its noun or its name. */
export function formatDrafts(params: Params, catalog: PartialCatalog): Draft[] {
  const ownKey = `invalid_format.${params.format}`;
  if (CHARACTER_FORMAT.test(params.format)) return [[[ownKey]]];
  const format = own(FORMAT_ALIASES, params.format) ?? params.format;
  const values = nounAndExample(params, format, catalog);
  const { expected, example } = values;
  const name =
    showText(catalog, params.name) ??
    showText(catalog, own(FORMAT_NAMES, format) ?? format.replaceAll('_', ' ').toUpperCase());
  const pattern = !params.name && !example && own(FORMAT_PATTERNS, format);
  const url = urlDraft(params, catalog);
  const password = passwordDraft(params, catalog);
  const drafts: (Draft | '' | false | undefined)[] = [
    url.length > 0 && url,
    password.length > 0 && password,
    expected && isString(params.zone) && [[`invalid_format.zone_${params.zone}`, values]],
    !VARIANT_KEY.test(format) && [[ownKey, values]],
    expected && [['invalid_type', values]],
    format === 'variable_width' && [['invalid_format.full_width'], ['invalid_format.half_width']],
    pattern && explain(pattern, '', false, catalog),
    !expected && name && [['invalid_format.named', { name, example }]],
    !expected && [['invalid_format', { example }]],
  ];
  return drafts.filter((draft) => !!draft);
}

import { en } from '../locales/en.js';
import { isNumber, isString, itemsOf, own, type Fields } from '../model/guards.js';
import type { Issue, IssueCode } from '../model/issue.js';
import type { WordingContext } from './context.js';
import { controlDrafts } from './controls.js';
import { formatDrafts } from './formats.js';
import { numeralsOf } from './intl.js';
import { eitherText, say, showText } from './language.js';
import { expectation, typeNoun } from './nouns.js';
import { patternDrafts } from './patterns/drafts.js';
import { placeholder } from './placeholders.js';
import { decimalPlaces, GENERAL_KEYS, qualifierOf } from './qualifier.js';
import type { Draft, Statement } from './statement.js';

/** Types that say nothing by their names. */
const NAMELESS = /^(?:null|undefined|void|never|unknown|any|instance)$/;

/** `invalid_type.null` is about the type `null`, but these keys name no type. */
const VARIANT_KEY = /^(?:named|received|repeated|encoded)$/;

/** Ways to word an issue in one sentence each, best first. */
type Drafter<Code extends IssueCode> = (
  issue: Issue<Code>,
  context: WordingContext,
  key: string,
) => Statement[];

/** The types of an item, as a note. */
function typesNote({ params }: Issue, { catalog }: WordingContext): string {
  const names = itemsOf((params as Fields).types)
    .filter(isString)
    .slice(0, 10)
    .flatMap((type) => typeNoun(catalog, type) ?? showText(catalog, type) ?? []);
  return numeralsOf(catalog.tag).either(names);
}

const wrongType: Drafter<'invalid_type'> = (issue, context, key) => {
  const { catalog } = context;
  const { expected: types, received: type } = issue.params;
  const variant: Statement[] =
    types.length === 1 && !VARIANT_KEY.test(types.join()) ? [[`invalid_type.${types.join()}`]] : [];
  if (key !== 'invalid_type' && variant.length) return [[key]];
  // Only an infinity is a number and still not accepted as one.
  if (type === 'number' && types.join() === type) variant.unshift(['invalid_type.finite']);
  const expected = expectation(issue, context);
  const example = showText(catalog, issue.params.example);
  if (expected && example) return [['invalid_type', { expected, example }]];
  if (expected) {
    const received =
      isString(type) &&
      !types.includes(type) &&
      (own({ null: 'null', nan: 'NaN' }, type) ?? typeNoun(catalog, type));
    const contrast: Statement[] = received ? [['invalid_type.received', { received }]] : [];
    return [...variant, ...contrast, ['invalid_type', { expected }]];
  }
  const name = eitherText(
    catalog,
    types.filter((each) => !NAMELESS.test(each)),
  );
  return [
    ...variant,
    ...(name ? [['invalid_type.named', { name }] as const] : []),
    ['invalid_type.unnamed'],
  ];
};

/** A language may need an article or a preposition before a date, and none before a time. */
const dateBound: Drafter<'too_early' | 'too_late'> = ({ code, params }, _voice, key) => {
  const isDate = /^\d{4}-\d\d-\d\d/.test(code === 'too_early' ? params.min : params.max);
  const dateKey = `${code}.${key === code ? 'date' : 'date_exclusive'}`;
  return isDate ? [[dateKey], [key]] : [[key]];
};

/** A form control that is off its `step` comes with the nearest values, which read like bounds. */
const customCheck: Drafter<'check_failed'> = (issue, context) => {
  const key = qualifierOf(issue) ?? '';
  const asBound = (min: unknown) =>
    isString(min) || isNumber(min)
      ? (placeholder(
          'min',
          { ...issue, code: 'too_small', params: { min, inclusive: true } },
          context,
        ) ?? [])
      : [];
  const bounds = itemsOf(key === 'step' && issue.params.nearest)
    .slice(0, 2)
    .flatMap(asBound);
  const nearest = numeralsOf(context.catalog.tag).either(bounds);
  const step: Statement[] = nearest ? [['invalid_value.nearest', { nearest }]] : [];
  return [[`check_failed.${key}`], ...step, [issue.code]];
};

const containersIn = ({ params }: Issue<'invalid_type'>) =>
  params.expected.filter((type) => type === 'array' || type === 'object').join(' or ');

const DRAFTERS: { [Code in IssueCode]?: Drafter<Code> } = {
  required: ({ code }, _voice, key) => [[key], [code]],
  invalid_type: (issue, context, key) => [
    ...(issue.params.repeated ? [['invalid_type.repeated'] as const] : []),
    ...(issue.params.encoded
      ? [['invalid_type.encoded', { type: containersIn(issue) }] as const]
      : []),
    ...wrongType(issue, context, key),
  ],
  too_early: dateBound,
  too_late: dateBound,
  not_multiple: ({ code, params }, _voice, key) => [
    [key, { places: decimalPlaces(params.divisor) }],
    [code],
  ],
  forbidden_content: (issue, context, key) => [
    [key, { note: key === issue.code ? '' : typesNote(issue, context) }],
  ],
  not_sorted: ({ params }, { catalog }, key) => {
    const field = showText(catalog, params.by);
    return [[key, { note: field && say(catalog, 'sortedBy', { field }) }]];
  },
  no_match: (issue, context, key) => {
    const expected = expectation(issue, context);
    if (expected) return [['invalid_type', { expected }]];
    return key === 'no_match.fields' ? [[key], [issue.code]] : [[key]];
  },
  check_failed: customCheck,
};

/** "Must contain …" where one of some values will do, and else how many items it takes. */
function missingItem(issue: Issue<'missing_item'>, context: WordingContext): Draft {
  const { values, name, min, max } = issue.params;
  const least = isNumber(min) ? min : 1;
  const hasValues = itemsOf(values).length > 0;
  if (hasValues && least === 1 && !isNumber(max)) return [['missing_item']];
  const note = hasValues
    ? placeholder('values', issue, context)
    : (showText(context.catalog, name) ?? typesNote(issue, context));
  const atLeast: Statement = ['missing_item.min', { min: least, note }];
  if (!isNumber(max)) return [atLeast];
  if (least === max) return [['missing_item.count', { count: max, note }]];
  return least ? [atLeast, ['missing_item.max', { max }]] : [['missing_item.max', { max, note }]];
}

/** "Must not contain duplicates", and then which items are, counted from 1 as a reader does. */
function duplicates(
  { path, params }: Issue<'not_unique'>,
  { catalog, labelOf }: WordingContext,
): Draft[] {
  const { all, number } = numeralsOf(catalog.tag);
  const indices = itemsOf(params.indices).filter(isNumber).slice(0, 10);
  const items = all(indices.map((index) => number(index + 1)));
  const label =
    isString(params.by) && labelOf?.([...path, indices[0] ?? 0, ...params.by.split('.')]);
  const field = showText(catalog, label || params.by);
  const which: Statement = field
    ? ['not_unique.field', { items, field }]
    : ['not_unique.items', { items }];
  const general: Draft = [['not_unique']];
  return indices.length > 1 ? [[...general, which], general] : [general];
}

function ruleDrafts(issue: Issue, context: WordingContext): Draft[] {
  const { code } = issue;
  if (code === 'invalid_format') return formatDrafts(issue.params, context.catalog);
  if (code === 'pattern_mismatch') return patternDrafts(issue.params, context.catalog);
  if (code === 'not_unique') return duplicates(issue, context);
  if (code === 'missing_item') return [missingItem(issue, context)];
  const variant = `${code}.${qualifierOf(issue) ?? ''}`;
  const key = own(en.messages as Fields, variant) ? variant : code;
  const drafter = DRAFTERS[code] as Drafter<IssueCode> | undefined;
  return drafter?.(issue, context, key).map((statement) => [statement]) ?? [[[key]]];
}

/** The ways to word an issue, from the most specific to the most general. English has one of them. */
export function draftsOf(issue: Issue, context: WordingContext): Draft[] {
  const general = own(GENERAL_KEYS, issue.code);
  const drafts = [...controlDrafts(issue, context), ...ruleDrafts(issue, context)];
  return general ? [...drafts, [[general]]] : drafts;
}

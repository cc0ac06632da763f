import { attempt } from '../../model/attempt.js';
import type { Finding, FindingDetails, FindingRule } from '../../model/finding.js';
import {
  isError,
  isList,
  isNumber,
  isObject,
  isString,
  itemsOf,
  type Fields,
} from '../../model/guards.js';
import type { FormatVariant } from '../../model/issue.js';
import { toSegment, type Path } from '../../model/path.js';
import { notOneOf, wrongType } from '../../model/rules.js';
import { dateRule, numberRule, sizeRule, type Measure } from './bounds.js';
import { checkRule } from './checks.js';

/** What the issues of both majors have in common. */
export type ZodIssue = Fields & { readonly path: readonly unknown[]; readonly message: string };

/** Adds to an issue what only its schema can tell. */
export type Complete = (issue: ZodIssue, path: Path) => ZodIssue;

/** The member in which a runner notes on an issue how its message was `Written`. */
export const WRITTEN = '~written';

/** Where an error of `plainfault/compat` that shows only text keeps the issues behind it. */
export const WRAPPED_ISSUES = /* @__PURE__ */ Symbol.for('plainfault.zodIssues');

const ZOD_CODE = /^(?:custom$|invalid_|not_[mf]|too_[sb]|unrecognized_keys$)/;
// A bare list does not say which major made it, but these codes are in Zod 3 alone.
const ZOD_3_CODE =
  /^(?:not_finite|invalid_(?:literal|enum_value|string|date|arguments|(?:union|return|intersection)_\w+))$/;

export function isZodIssue(issue: unknown): issue is ZodIssue {
  return isObject(issue) && isList(issue.path) && isString(issue.message);
}

export function isZod3Issue({
  code,
  type,
  origin,
  received,
  message,
  unionErrors,
  multipleOf,
}: ZodIssue): boolean {
  if (code === 'invalid_type') return isString(received) && /^[a-z]/.test(received);
  if (code === 'too_small' || code === 'too_big') return !origin && !!type;
  return (
    !!(unionErrors ?? multipleOf) || ZOD_3_CODE.test(String(code)) || message.includes(' key(s) in')
  );
}

const isZodError = ({ name }: Fields) => name === 'ZodError' || name === '$ZodError';

/** An error that came through JSON may have kept its issues only as the text of its `message`. */
function listIn(source: Fields): unknown {
  const { issues } = source;
  if (issues || !isZodError(source)) return issues;
  return attempt((): unknown => JSON.parse(String(source.message)));
}

/** The issues of a Zod error or its wrapper, a Standard Schema result or a bare list. */
export function zodIssues(source: unknown): readonly ZodIssue[] | undefined {
  if (!isObject(source)) return undefined;
  const wrapped = source.name === 'ZodValidationError' ? source.details : source[WRAPPED_ISSUES];
  // A wrapper without issues stands for some other error.
  if (itemsOf(wrapped).length) return zodIssues({ name: 'ZodError', issues: wrapped });
  const list = isList(source) ? source : listIn(source);
  if (!isList(list) || !list.every(isZodIssue)) return undefined;
  if (isZodError(source)) return list;
  const isForeignError = isError(source) && source.name !== 'SchemaError';
  return !isForeignError && list.some(({ code }) => isString(code) && ZOD_CODE.test(code))
    ? list
    : undefined;
}

const MEASURES = new Map<unknown, Measure>([
  ['string', 'characters'],
  ['array', 'items'],
  ['set', 'items'],
  ['map', 'items'],
  ['object', 'items'],
  ['file', 'file'],
]);

/** `too_small` and `too_big`, which the majors write alike but for the name of `origin`. */
export function boundRule(issue: ZodIssue): FindingRule {
  const origin = issue.origin ?? issue.type;
  const side = issue.code === 'too_big' ? 'max' : 'min';
  const limit = side === 'max' ? issue.maximum : issue.minimum;
  const inclusive = issue.inclusive !== false;
  const measure = MEASURES.get(origin);
  if (!measure) return (origin === 'date' ? dateRule : numberRule)(side, limit, inclusive);
  return sizeRule(
    measure,
    issue.exact && measure !== 'file' ? 'exact' : side,
    Number(limit) || 0,
    inclusive,
  );
}

/** The class that `z.instanceof` wants. Zod 3 and early Zod 4 name it only in their message. */
export function classIn({ code, message }: ZodIssue): string | undefined {
  return code === 'custom' ? /^Input not instance of ([\w$]+)$/.exec(message)?.[1] : undefined;
}

export function customRule(issue: ZodIssue): FindingRule {
  const name = classIn(issue);
  return name ? wrongType([name.toLowerCase()]) : checkRule(issue.params);
}

/** A literal or an enum. Where 5n is wanted and 5 is given, naming the value would not help. */
export function choiceRule(allowed: readonly unknown[], input: unknown): FindingRule {
  const wantsBigInt = allowed.length && allowed.every((value) => typeof value === 'bigint');
  const isOtherType = input !== undefined && typeof input !== 'bigint';
  return wantsBigInt && isOtherType ? wrongType(['bigint']) : notOneOf(allowed);
}

export function timeVariant({ precision }: Fields): FormatVariant {
  return isNumber(precision) ? { precision } : {};
}

/** From the options of `datetime()`. With both `offset` and `local`, any ending will do. */
export function dateTimeVariant(options: Fields): FormatVariant {
  const variant = timeVariant(options);
  if (!options.local) variant.zone = options.offset ? 'offset' : 'utc';
  else if (!options.offset) variant.zone = 'none';
  return variant;
}

export function jwtVariant({ alg }: Fields): FormatVariant {
  return isString(alg) ? { name: `${alg} JWT` } : {};
}

/** One finding for each of the keys that Zod lists in a single issue. */
export function unknownKeys(
  issue: ZodIssue,
  { path, message, authored, fixed }: FindingDetails,
): Finding[] {
  return itemsOf(issue.keys).map((key) => ({
    code: 'unknown_key',
    params: {},
    path: [...path, toSegment(key)],
    message,
    authored,
    fixed,
  }));
}

import { attempt } from '../../model/attempt.js';
import type { Finding, FindingDetails, FindingRule } from '../../model/finding.js';
import { isError, isList, isObject, isString, itemsOf, type Fields } from '../../model/guards.js';
import { toSegment } from '../../model/path.js';
import { dateRule, numberRule, sizeRule, type Measure } from './bounds.js';
import { KNOWN_KEYS } from './marks.js';

/** What the issues of both majors have in common. */
export type ZodIssue = Fields & { readonly path: readonly unknown[]; readonly message: string };

/** Where an error of `plainfault/compat` that shows only text keeps the issues behind it. */
export const WRAPPED_ISSUES = /* @__PURE__ */ Symbol.for('plainfault.zodIssues');

const ZOD_CODE = /^(?:custom$|invalid_|not_[mf]|too_[sb]|unrecognized_keys$)/;
// A bare list does not say which major made it, but nearly every Zod 3 issue gives itself away.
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

/** One finding for each of the keys that Zod lists in a single issue. */
export function unknownKeys(
  issue: ZodIssue,
  { path, message, authored }: FindingDetails,
): Finding[] {
  const knownKeys = itemsOf(issue[KNOWN_KEYS]).map(String);
  return itemsOf(issue.keys).map((key) => ({
    code: 'unknown_key',
    params: {},
    path: [...path, toSegment(key)],
    message,
    authored,
    knownKeys,
  }));
}

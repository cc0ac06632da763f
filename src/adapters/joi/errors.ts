import type { FindingDetails } from '../../model/finding.js';
import { isError, isList, isObject, isString, own, type Fields } from '../../model/guards.js';

export type JoiDetail = Fields & {
  readonly type: string;
  readonly message: string;
  /** Absent where an author's `error()` replaced the failure of a union's branch. */
  readonly path?: readonly unknown[];
  readonly context: Fields;
};

export function isJoiDetail(detail: unknown): detail is JoiDetail {
  return (
    isObject(detail) &&
    isString(detail.type) &&
    isString(detail.message) &&
    isObject(detail.context) &&
    isList(detail.path ?? [])
  );
}

/** The default messages of patterns, which alone print the value. */
export function quotesValue(message: string): boolean {
  return (
    /\bwith value /.test(message) && / (?:fails to match the|matches the inverted) /.test(message)
  );
}

const BOUND =
  /^(?:length )?must (?:be|contain|have) (?:at least |(?:greater|less) than (?:or equal to )?)?(?:\d+ (?:characters long|items|keys?|bytes)|[\d"-]\S*|\S*ref:.*)$/;
const BUILT_IN =
  /^(?:alternatives|any|array|binary|boolean|date|function|link|number|object|string|symbol)\./;

/** What follows the label in the default message of the rules that authors often reword. */
const DEFAULTS: Record<string, RegExp> = {
  required: /^is required$/,
  empty: /^is not allowed to be empty$/,
  unknown: /^is not allowed$/,
  base: /^must be (?:an? \w+|a valid date|of type \w+|a buffer or a string)$/,
  only: /^must be (?:one of )?\[/,
  invalid: /^contains an invalid value$/,
  unique: /^contains a duplicate value$/,
  integer: /^must be an integer$/,
  email: /^must be a valid email$/,
  uri: /^must be a valid uri$/,
  guid: /^must be a valid GUID$/,
  pattern: /^with value /,
  min: BOUND,
  max: BOUND,
  length: BOUND,
  greater: BOUND,
  less: BOUND,
};

/** Every default message begins with the label, in quotes unless Joi is told otherwise. */
function isDefault({ type, message, context }: JoiDetail): boolean {
  if (message === type || message.startsWith(`Error code "${type}"`) || quotesValue(message))
    return true;
  if (!BUILT_IN.test(type)) return false;
  if (context.main) return / (?:(?:required|forbidden) peer|simultaneously with) /.test(message);
  const label = String(context.label);
  const start = message.indexOf(label);
  if (start !== 0 && start !== 1) return false;
  const tail = message.slice(label.length + start * 2).trimStart();
  return own(DEFAULTS, type.split('.')[1] ?? '')?.test(tail) ?? true;
}

export function textOf(detail: JoiDetail): Omit<FindingDetails, 'path'> {
  const { type, message, context } = detail;
  const { error, value } = context;
  const authored = !isDefault(detail);
  // An author words a failed `custom` by throwing a plain Error. Any other kind is an accident.
  if (type === 'any.custom' && !authored && isError(error) && error.name === 'Error')
    return { message: error.message, authored: true, quotesInput: true };
  const quotesInput = authored
    ? isString(value) && message.includes(`"${value}"`)
    : quotesValue(message) || !!error;
  return { message, authored, quotesInput };
}

import { isNumber, isObject, isString, itemsOf, own, type Fields } from '../../model/guards.js';
import { jsonOf } from '../shared/zod.js';
import { englishBound } from './english-bound.js';

/** What to ask i18next for. */
export interface Phrase {
  /** `errors.<code>` unless given; `null` where the resources have no key. */
  readonly key?: string | null;
  readonly values?: Fields;
  /** Zod 3's own message, for a key that the resources lack. */
  readonly english: string;
}

/** Translates a name such as `types.string`, for use as a value. */
type Term = (group: 'types' | 'validations', name: string) => string;
type Reader = (issue: Fields, term: Term) => Phrase;

const quote = (value: unknown) => (isString(value) ? `'${value}'` : value);

/** Allowed values as Zod 3 lists them: `'a' | 2`. */
export function choicesOf(values: unknown): string {
  return itemsOf(values).map(quote).join(' | ');
}

const wrongType: Reader = (issue, term) => {
  const expected = String(issue.expected);
  const received = String(issue.received);
  const english = `Expected ${expected}, received ${received}`;
  const key = `errors.invalid_type_received_${received}`;
  if (received === 'undefined') return { key, english: 'Required' };
  if (received === 'null') return { key, english };
  return {
    values: { expected: term('types', expected), received: term('types', received) },
    english,
  };
};

const wrongString: Reader = ({ validation }, term) => {
  if (!isObject(validation)) {
    const name = String(validation);
    return {
      key: `errors.invalid_string.${name}`,
      values: { validation: term('validations', name) },
      english: name === 'regex' ? 'Invalid' : `Invalid ${name}`,
    };
  }
  if ('includes' in validation) {
    const { includes, position } = validation;
    const from = isNumber(position)
      ? ` at one or more positions greater than or equal to ${position}`
      : '';
    return { key: null, english: `Invalid input: must include "${String(includes)}"${from}` };
  }
  const side = 'startsWith' in validation ? 'start' : 'end';
  const name = `${side}sWith`;
  return {
    key: `errors.invalid_string.${name}`,
    values: { [name]: validation[name] },
    english: `Invalid input: must ${side} with "${String(validation[name])}"`,
  };
};

const outOfBounds: Reader = (issue) => {
  const type = String(issue.type);
  const side = issue.code === 'too_big' ? 'maximum' : 'minimum';
  const limit = type === 'date' ? new Date(Number(issue[side])) : issue[side];
  const kind = (['exact', 'inclusive'] as const).find((flag) => issue[flag]) ?? 'not_inclusive';
  return {
    key: `errors.${String(issue.code)}.${type}.${kind}`,
    values: { [side]: limit, count: isNumber(limit) ? limit : undefined },
    english: englishBound(type, side, kind, String(limit)),
  };
};

/** `params.i18n` is a key, or `{ key, values }`. */
const custom: Reader = ({ params }) => {
  const i18n = isObject(params) && params.i18n;
  const { key, values } = isObject(i18n) ? i18n : { key: i18n, values: undefined };
  return {
    ...(isString(key) && { key }),
    ...(isObject(values) && { values }),
    english: 'Invalid input',
  };
};

const READERS: Record<string, Reader> = {
  invalid_type: wrongType,
  invalid_string: wrongString,
  too_small: outOfBounds,
  too_big: outOfBounds,
  custom,
  invalid_literal(issue) {
    const expected = jsonOf(issue.expected);
    return { values: { expected }, english: `Invalid literal value, expected ${expected}` };
  },
  unrecognized_keys(issue) {
    const names = itemsOf(issue.keys).map(quote);
    const keys = names.join(', ');
    const count = names.length;
    return { values: { keys, count }, english: `Unrecognized key(s) in object: ${keys}` };
  },
  invalid_union_discriminator(issue) {
    const options = choicesOf(issue.options);
    return { values: { options }, english: `Invalid discriminator value. Expected ${options}` };
  },
  invalid_enum_value({ received, ...issue }) {
    const options = choicesOf(issue.options);
    const english = `Invalid enum value. Expected ${options}, received '${String(received)}'`;
    return { values: { options, received }, english };
  },
  not_multiple_of: ({ multipleOf }) => ({
    values: { multipleOf },
    english: `Number must be a multiple of ${String(multipleOf)}`,
  }),
  invalid_union: () => ({ english: 'Invalid input' }),
  invalid_arguments: () => ({ english: 'Invalid function arguments' }),
  invalid_return_type: () => ({ english: 'Invalid function return type' }),
  invalid_date: () => ({ english: 'Invalid date' }),
  invalid_intersection_types: () => ({ english: 'Intersection results could not be merged' }),
  not_finite: () => ({ english: 'Number must be finite' }),
};

/** The phrase for an issue in Zod 3's form. A code of the app's own is looked up by its name. */
export function phraseOf(issue: Fields, term: Term): Phrase {
  return own(READERS, String(issue.code))?.(issue, term) ?? { english: 'Invalid input' };
}

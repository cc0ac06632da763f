import * as ark3 from 'arktype';
import * as ark2 from 'arktype2';
import { builderOf } from './dialect.js';

/** A definition in ArkType's string, object or tuple syntax. */
type Definition = string | object;

const FORMATS = {
  email: 'string.email',
  url: 'string.url',
  uuid: 'string.uuid',
  date: undefined,
  datetime: 'string.date.iso',
  ipv4: 'string.ip.v4',
  ulid: undefined,
  lowercase: 'string.lower.preformatted',
};

const worded = (definition: Definition, message?: string) =>
  message ? [definition, '@', { message }] : definition;
const and = (definition: Definition, other: Definition) => [definition, '&', other];
const or = (definitions: Definition[]) => definitions.reduce((all, next) => [all, '|', next]);

/** The majors share the syntax that is used here, so the newer one's types stand for both. */
function arktypeBuilder({ type, scope }: typeof ark3) {
  return builderOf<Definition>({
    types: {
      string: ({ message }) => worded('string', message),
      number: () => 'number',
      bigint: () => 'bigint',
      boolean: () => 'boolean',
      date: () => 'Date',
      file: () => 'File',
      null: () => 'null',
      literal: ({ value }) => ['===', value],
      enum: ({ values, message }) => worded(['===', ...values], message),
      array: ({ item }, { build }) => [build(item), '[]'],
      tuple: ({ items }, { build }) => items.map(build),
      object: ({ fields }, context) => ({
        ...context.fields(fields),
        ...(context.strict && { '+': 'reject' }),
      }),
      record: ({ key, value }, { build }) => (key ? undefined : { '[string]': build(value) }),
      optional: ({ inner }, { build }) => [build(inner), '?'],
      nullable: ({ inner }, { build }) => or([build(inner), 'null']),
      union: ({ options, message }, { build }) => worded(or(options.map(build)), message),
      self: () => 'root',
    },
    checks: {
      minLength: (schema, rule, message) =>
        and(schema, type.string.atLeastLength(message ? { rule, meta: { message } } : rule)),
      maxLength: (schema, max) => and(schema, `string <= ${max}`),
      length: (schema, length) => and(schema, `string == ${length}`),
      format: (_, format, message) => FORMATS[format] && worded(FORMATS[format], message),
      pattern: and,
      integer: (schema) => and(schema, 'number.integer'),
      min: (schema, min) => and(schema, `number >= ${min}`),
      max: (schema, max) => and(schema, `number <= ${max}`),
      above: (schema, min) => and(schema, `number > ${min}`),
      below: (schema, max) => and(schema, `number < ${max}`),
      multipleOf: (schema, divisor) => and(schema, `number % ${divisor}`),
      earliest: (schema, min) => and(schema, `Date >= ${+min}`),
      latest: (schema, max) => and(schema, `Date <= ${+max}`),
      minItems: (schema, min) => and(schema, `unknown[] >= ${min}`),
      maxItems: (schema, max) => and(schema, `unknown[] <= ${max}`),
      count: (schema, count) => and(schema, `unknown[] == ${count}`),
      custom: (schema, _, message) => [
        schema,
        ':',
        (_value: unknown, context: ark3.Traversal) => !!message && context.reject({ message }),
      ],
    },
    finish(root, { isRecursive }) {
      const schema = isRecursive()
        ? scope({ root: root as 'unknown' }).export().root
        : type.raw(root);
      function validate(input: unknown) {
        const result: unknown = schema(input);
        // On success ArkType gives the bare value, which is no source.
        return schema.allows(input) ? { value: result } : result;
      }
      return { schema, validate };
    },
  });
}

export const arktype = arktypeBuilder(ark3);
export const arktype2 = arktypeBuilder(ark2 as unknown as typeof ark3);

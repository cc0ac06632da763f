import vine, { type VineArray, type VineNumber, type VineString } from '@vinejs/vine';
import { SimpleMessagesProvider, type VineNativeFile } from '@vinejs/vine';
import type { SchemaTypes } from '@vinejs/vine/types';
import type { Spec } from '../spec.js';
import { builderOf } from './dialect.js';

/** Vine keeps messages beside a schema, by rule. */
interface Native {
  readonly schema: SchemaTypes;
  readonly messages?: Record<string, string>;
}

type Modifiable = SchemaTypes &
  Record<'optional' | 'nullable' | 'use', (rule?: object) => SchemaTypes>;

const worded = (schema: SchemaTypes, rules: string[], message: string | undefined): Native => ({
  schema,
  messages: message ? Object.fromEntries(rules.map((rule) => [rule, message])) : {},
});

/** Vine's methods change a schema in place. */
const on =
  <Argument>(apply: (schema: never, argument: Argument) => unknown, rule = '') =>
  (native: Native, argument: Argument, message?: string) =>
    apply(native.schema as never, argument) ? worded(native.schema, [rule], message) : undefined;

const FORMATS: Record<string, (schema: VineString) => unknown> = {
  email: (schema) => schema.email(),
  url: (schema) => schema.url(),
  uuid: (schema) => schema.uuid(),
  ipv4: (schema) => schema.ipAddress(4),
  ulid: (schema) => schema.ulid(),
};

const isDiscrete = ({ kind }: Spec) => !/^(?:object|union|enum|nullable)$/.test(kind);

export const vinejs = builderOf<Native>({
  types: {
    string: ({ message }) => worded(vine.string(), ['string', 'required'], message),
    number: () => ({ schema: vine.number({ strict: true }) }),
    boolean: () => ({ schema: vine.boolean({ strict: true }) }),
    // Vine reads a date from text, and takes no `Date`.
    date: ({ checks }) => (checks ? undefined : { schema: vine.date() }),
    file: () => ({ schema: vine.nativeFile() }),
    literal: ({ value }) => ({ schema: vine.literal(value) }),
    enum: ({ values, message }) => worded(vine.enum(values), ['enum'], message),
    array: ({ item }, { build }) => ({ schema: vine.array(build(item).schema) }),
    record: ({ key, value }, { build }) =>
      key ? undefined : { schema: vine.record(build(value).schema) },
    object({ fields }, context) {
      const built = Object.entries(context.fields(fields));
      const schema = vine.object(Object.fromEntries(built.map(([key, of]) => [key, of.schema])));
      const messages = Object.fromEntries(
        built.flatMap(([, of]) => Object.entries(of.messages ?? {})),
      );
      // Vine drops unknown keys, and cannot refuse them.
      return context.strict ? undefined : { schema, messages };
    },
    optional: ({ inner }, { build }) => ({
      schema: (build(inner).schema as Modifiable).optional(),
    }),
    nullable: ({ inner }, { build }) => ({
      schema: (build(inner).schema as Modifiable).nullable(),
    }),
    union({ options, tag, message }, { build }) {
      const schemas = options.map((option) => build(option).schema);
      if (!tag) {
        const kinds = options.map((each) => (each.kind === 'literal' ? each.value : each.kind));
        const isByType = options.every(isDiscrete) && new Set(kinds).size === kinds.length;
        return isByType ? worded(vine.unionOfTypes(schemas), ['unionOfTypes'], message) : undefined;
      }
      const branches = options.map((option, at) => {
        const field = option.kind === 'object' ? option.fields[tag] : undefined;
        const wanted = field?.kind === 'literal' && field.value;
        const fits = (value: unknown) => vine.helpers.isObject(value) && value[tag] === wanted;
        return vine.union.if(fits, schemas[at] as SchemaTypes);
      });
      return { schema: vine.union(branches) };
    },
  },
  checks: {
    minLength: on((schema: VineString, min) => schema.minLength(min), 'minLength'),
    maxLength: on((schema: VineString, max) => schema.maxLength(max)),
    length: on((schema: VineString, length) => schema.fixedLength(length)),
    format: on((schema: VineString, format) => FORMATS[format]?.(schema), 'email'),
    pattern: on((schema: VineString, pattern) => schema.regex(pattern)),
    prefix: on((schema: VineString, prefix) => schema.startsWith(prefix)),
    suffix: on((schema: VineString, suffix) => schema.endsWith(suffix)),
    not: on((schema: VineString, value) => schema.notIn([value])),
    integer: on((schema: VineNumber) => schema.withoutDecimals()),
    finite: (native) => native,
    min: on((schema: VineNumber, min) => schema.min(min)),
    max: on((schema: VineNumber, max) => schema.max(max)),
    above: on((schema: VineNumber, min) => !min && schema.positive()),
    minItems: on((schema: VineArray<SchemaTypes>, min) => schema.minLength(min)),
    maxItems: on((schema: VineArray<SchemaTypes>, max) => schema.maxLength(max)),
    count: on((schema: VineArray<SchemaTypes>, count) => schema.fixedLength(count)),
    unique: on((schema: VineArray<SchemaTypes>) => schema.distinct()),
    maxBytes: on((schema: VineNativeFile, max) => schema.maxSize(max)),
    mediaType: on((schema: VineNativeFile, type) => schema.mimeTypes([type])),
    custom: ({ schema }, _, message = '') => {
      const rule = vine.createRule((_value, _options, field) => {
        field.report(message, 'custom', field);
      });
      return { schema: (schema as Modifiable).use(rule()) };
    },
  },
  finish({ schema, messages = {} }) {
    const validator = vine.create(schema);
    validator.messagesProvider = new SimpleMessagesProvider(messages);
    return { schema: validator, validate: (input) => validator.tryValidate(input) };
  },
});

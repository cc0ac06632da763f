import { Mongoose, Schema, type SchemaDefinition } from 'mongoose';
import { builderOf } from './dialect.js';

/** The options of one path. */
type Native = Readonly<Record<string, unknown>>;

const required = (type: unknown, message?: string): Native => ({ type, required: message ?? true });
const withMessage = (argument: unknown, message?: string) =>
  message ? [argument, message] : argument;

/** Mongoose casts nearly anything to text. With this, it refuses what the other validators do. */
function onlyText(value: unknown): unknown {
  if (typeof value === 'string' || value === null || value === undefined) return value;
  throw new Error('Not text');
}

export const mongoose = builderOf<Native>({
  types: {
    string: ({ message }) => ({ ...required(String, message), cast: [onlyText, message] }),
    number: ({ checks }) => required(checks?.integer ? Schema.Types.Int32 : Number),
    bigint: () => required(BigInt),
    boolean: () => required(Boolean),
    date: () => required(Date),
    enum: ({ values, message }) => ({
      ...required(String),
      enum: message ? { values, message } : values,
    }),
    array: ({ item }, { build }) => ({ ...required([build(item)]), default: undefined }),
    object({ fields }, context) {
      // In Mongoose, a dot in a key makes a nested path.
      if (Object.keys(fields).some((key) => key.includes('.'))) return undefined;
      const definition = context.fields(fields) as SchemaDefinition;
      return required(new Schema(definition, { strict: context.strict ? 'throw' : true }));
    },
    record: ({ key, value }, { build }) =>
      key ? undefined : { ...required(Map), of: build(value) },
    optional: ({ inner }, { build }) => ({ ...build(inner), required: false }),
    nullable: ({ inner }, { build }) => ({ ...build(inner), required: false }),
  },
  checks: {
    minLength: (path, min, message) => ({ ...path, minLength: withMessage(min, message) }),
    maxLength: (path, maxLength) => ({ ...path, maxLength }),
    pattern: (path, match) => ({ ...path, match }),
    integer: (path) => path,
    min: (path, min) => ({ ...path, min }),
    max: (path, max) => ({ ...path, max }),
    earliest: (path, min) => ({ ...path, min }),
    latest: (path, max) => ({ ...path, max }),
    custom: (path, _, message) =>
      path.type === String ? { ...path, validate: { validator: () => false, message } } : undefined,
  },
  finish({ type }) {
    if (!(type instanceof Schema)) return undefined;
    type.set('autoCreate', false).set('autoIndex', false);
    const Model = new Mongoose().model<object>('Thing', type);
    async function validate(input: unknown) {
      try {
        await new Model(input as object).validate();
        return undefined;
      } catch (error) {
        return error;
      }
    }
    // The wrappers would run `Model.validate`, which judges by other rules than a document does.
    return { validate };
  },
});

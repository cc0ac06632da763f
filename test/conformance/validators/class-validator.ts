import 'reflect-metadata';
import { plainToInstance, Type } from 'class-transformer';
import * as c from 'class-validator';
import type { Format } from '../spec.js';
import { builderOf } from './dialect.js';

type Decorate = (options: c.ValidationOptions) => PropertyDecorator;

/** The decorators of a property, and its class if it holds an object. */
interface Native {
  readonly decorators: readonly Decorate[];
  readonly Class?: new () => object;
}

const FORMATS: Partial<Record<Format, Decorate>> = {
  email: (options) => c.IsEmail({}, options),
  url: (options) => c.IsUrl({}, options),
  uuid: (options) => c.IsUUID(undefined, options),
  datetime: (options) => c.IsISO8601({}, options),
  ipv4: (options) => c.IsIP(4, options),
  lowercase: c.IsLowercase,
};

const having = (...decorators: Decorate[]): Native => ({ decorators });
const add = (schema: Native, decorator: Decorate, message?: string): Native => ({
  ...schema,
  decorators: [...schema.decorators, (options) => decorator({ ...options, message })],
});

function nested(getClass: () => Native['Class']): Native {
  return having(c.IsObject, c.ValidateNested, () => Type(() => getClass() ?? Object));
}

export const classValidator = builderOf<Native>({
  types: {
    string: ({ message }) => add(having(), c.IsString, message),
    number: ({ checks }) =>
      having(checks?.integer ? c.IsInt : (options) => c.IsNumber({}, options)),
    boolean: () => having(c.IsBoolean),
    date: () => having(c.IsDate),
    literal: ({ value }) => having((options) => c.Equals(value, options)),
    enum: ({ values, message }) => add(having(), (options) => c.IsIn(values, options), message),
    array({ item }, { build }) {
      if (item.kind === 'array' || item.kind === 'nullable') return undefined;
      const holdsObjects = item.kind === 'object' || item.kind === 'self';
      const inner = build(item).decorators.slice(holdsObjects ? 1 : 0);
      return having(c.IsArray, ...inner.map((decorator) => () => decorator({ each: true })));
    },
    object({ fields }, context) {
      const Class = class extends Object {};
      for (const [key, { decorators }] of Object.entries(context.fields(fields)))
        for (const decorator of decorators) decorator({})(Class.prototype, key);
      return { ...nested(() => Class), Class };
    },
    optional: ({ inner }, { build }) => add(build(inner), c.IsOptional),
    nullable: ({ inner }, { build }) =>
      add(build(inner), () => c.ValidateIf((_, value) => value !== null)),
    self: (_, { root }) => nested(() => root().Class),
  },
  checks: {
    minLength: (schema, min, message) =>
      add(schema, (options) => c.MinLength(min, options), message),
    maxLength: (schema, max) => add(schema, (options) => c.MaxLength(max, options)),
    length: (schema, length) => add(schema, (options) => c.Length(length, length, options)),
    format: (schema, format, message) => FORMATS[format] && add(schema, FORMATS[format], message),
    pattern: (schema, pattern) => add(schema, (options) => c.Matches(pattern, options)),
    substring: (schema, part) => add(schema, (options) => c.Contains(part, options)),
    not: (schema, value) => add(schema, (options) => c.NotEquals(value, options)),
    integer: (schema) => schema,
    finite: (schema) => schema,
    min: (schema, min) => add(schema, (options) => c.Min(min, options)),
    max: (schema, max) => add(schema, (options) => c.Max(max, options)),
    above: (schema, min) => (min ? undefined : add(schema, c.IsPositive)),
    below: (schema, max) => (max ? undefined : add(schema, c.IsNegative)),
    multipleOf: (schema, divisor) => add(schema, (options) => c.IsDivisibleBy(divisor, options)),
    earliest: (schema, min) => add(schema, (options) => c.MinDate(min, options)),
    latest: (schema, max) => add(schema, (options) => c.MaxDate(max, options)),
    minItems: (schema, min) => add(schema, (options) => c.ArrayMinSize(min, options)),
    maxItems: (schema, max) => add(schema, (options) => c.ArrayMaxSize(max, options)),
    unique: (schema) => add(schema, (options) => c.ArrayUnique(options)),
    custom: (schema, _, message) =>
      schema.Class
        ? undefined
        : add(
            schema,
            (options) =>
              c.ValidateBy({ name: 'custom', validator: { validate: () => false } }, options),
            message,
          ),
  },
  finish: ({ Class }, { strict }) =>
    Class && {
      validate: (input) =>
        c.validateSync(plainToInstance(Class, input), {
          whitelist: strict,
          forbidNonWhitelisted: strict,
        }),
    },
});

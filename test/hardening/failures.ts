import { Ajv } from 'ajv';
import { type } from 'arktype';
import * as cv from 'class-validator';
import { Schema } from 'effect';
import Joi from 'joi';
import * as s from 'superstruct';
import T from 'typebox';
import { Value } from 'typebox/value';
import * as v from 'valibot';
import * as yup from 'yup';
import * as z from 'zod';
import * as z3 from 'zod3';
import { thrownBy } from '../support/thrown-by.js';

const jsonSchema = {
  type: 'object',
  required: ['id'],
  additionalProperties: false,
  properties: {
    id: { type: 'string' },
    name: { type: 'string', maxLength: 2 },
    tags: { type: 'array', items: { enum: ['a', 'b'] } },
    pay: {
      anyOf: [{ type: 'number' }, { type: 'object', properties: { card: { type: 'number' } } }],
    },
  },
};

class Order {
  @cv.IsString() id: unknown;
  @cv.MaxLength(2) name: unknown;
  @cv.IsIn(['a', 'b'], { each: true }) tags: unknown;
  @cv.IsNumber() pay: unknown;
}

/** An order in which every field is wrong, with `text` in each place that holds a value. */
export const badOrder = (text: string) => ({
  name: text,
  tags: [text],
  pay: { card: text },
  extra: text,
});

/** What each validator makes of one order. */
export const failures: Record<string, (input: object) => unknown> = {
  zod: (input) =>
    z
      .strictObject({
        id: z.string(),
        name: z.string().max(2),
        tags: z.array(z.enum(['a', 'b'])),
        pay: z.union([z.number(), z.object({ card: z.number() })]),
      })
      .safeParse(input, { reportInput: true }),
  zod3: (input) =>
    z3
      .strictObject({
        id: z3.string(),
        name: z3.string().max(2),
        tags: z3.array(z3.enum(['a', 'b'])),
        pay: z3.union([z3.number(), z3.object({ card: z3.number() })]),
      })
      .safeParse(input),
  valibot: (input) =>
    v.safeParse(
      v.strictObject({
        id: v.string(),
        name: v.pipe(v.string(), v.maxLength(2)),
        tags: v.array(v.picklist(['a', 'b'])),
        pay: v.union([v.number(), v.object({ card: v.number() })]),
      }),
      input,
    ),
  arktype: type({
    '+': 'reject',
    id: 'string',
    name: 'string <= 2',
    tags: '("a" | "b")[]',
    pay: ['number', '|', { card: 'number' }],
  }),
  yup: (input) =>
    thrownBy(() =>
      yup
        .object({
          id: yup.string().required(),
          name: yup.string().max(2),
          tags: yup.array(yup.string().oneOf(['a', 'b'])),
          pay: yup.object({ card: yup.number() }),
        })
        .exact()
        .validateSync(input, { abortEarly: false }),
    ),
  joi: (input) =>
    Joi.object({
      id: Joi.string().required(),
      name: Joi.string().max(2),
      tags: Joi.array().items(Joi.valid('a', 'b')),
      pay: Joi.alternatives(Joi.number(), Joi.object({ card: Joi.number() })),
    }).validate(input, { abortEarly: false }),
  ajv(input) {
    const validate = new Ajv({ allErrors: true, verbose: true }).compile(jsonSchema);
    validate(input);
    return validate.errors;
  },
  typebox: (input) =>
    Value.Errors(
      T.Object(
        {
          id: T.String(),
          name: T.String({ maxLength: 2 }),
          tags: T.Array(T.Enum(['a', 'b'])),
          pay: T.Union([T.Number(), T.Object({ card: T.Number() })]),
        },
        { additionalProperties: false },
      ),
      input,
    ),
  effect: (input) =>
    thrownBy(() =>
      Schema.decodeUnknownSync(
        Schema.Struct({
          id: Schema.String,
          name: Schema.String.check(Schema.isMaxLength(2)),
          tags: Schema.Array(Schema.Literals(['a', 'b'])),
          pay: Schema.Union([Schema.Number, Schema.Struct({ card: Schema.Number })]),
        }),
      )(input, { errors: 'all', onExcessProperty: 'error' }),
    ),
  superstruct: (input) =>
    thrownBy(() => {
      s.assert(
        input,
        s.object({
          id: s.string(),
          name: s.size(s.string(), 0, 2),
          tags: s.array(s.enums(['a', 'b'])),
          pay: s.union([s.number(), s.object({ card: s.number() })]),
        }),
      );
    }),
  'class-validator': (input) =>
    cv.validateSync(Object.assign(new Order(), input), {
      whitelist: true,
      forbidNonWhitelisted: true,
    }),
};

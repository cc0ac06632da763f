import { Type as Type34 } from '@sinclair/typebox';
import { TypeCompiler } from '@sinclair/typebox/compiler';
import { Ajv } from 'ajv';
import { type } from 'arktype';
import { type as type2 } from 'arktype2';
import { Schema as S } from 'effect';
import { Schema as S3 } from 'effect3';
import Joi from 'joi';
import type { Schema, StandardSchema } from 'plainfault';
import { parseEnv, safeParseEnv, toEnvReport } from 'plainfault/env';
import * as s from 'superstruct';
import Type from 'typebox';
import { Compile } from 'typebox/compile';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import * as yup from 'yup';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { z as z3 } from 'zod3';

/** Hides all of a schema but its `validate`. */
function opaque(schema: StandardSchema<unknown, unknown>): StandardSchema {
  const validate = (value: unknown) => schema['~standard'].validate(value);
  return { '~standard': { version: 1, vendor: 'other', validate } };
}

const closed = { additionalProperties: false };
const text = { type: 'string' };
const zod = z.strictObject({
  appName: z.string(),
  db: z.strictObject({ hostName: z.string().min(3), userName: z.string().optional() }),
  mail: z.strictObject({ from: z.string() }).optional(),
});
const valibot = v.strictObject({
  appName: v.string(),
  db: v.strictObject({
    hostName: v.pipe(v.string(), v.minLength(3)),
    userName: v.optional(v.string()),
  }),
  mail: v.optional(v.strictObject({ from: v.string() })),
});
const effect = S.Struct({
  appName: S.String,
  db: S.Struct({ hostName: S.String.check(S.isMinLength(3)), userName: S.optionalKey(S.String) }),
  mail: S.optional(S.Struct({ from: S.String })),
});
const ark = {
  '+': 'reject',
  appName: 'string',
  db: { hostName: 'string >= 3', 'userName?': 'string' },
  'mail?': { from: 'string' },
} as const;
const typebox34 = Type34.Object(
  {
    appName: Type34.String(),
    db: Type34.Object({
      hostName: Type34.String({ minLength: 3 }),
      userName: Type34.Optional(Type34.String()),
    }),
    mail: Type34.Optional(Type34.Object({ from: Type34.String() })),
  },
  closed,
);

// The same strict schema in each library: a variable, a required group and an optional one.
const READABLE: Record<string, Schema> = {
  zod,
  valibot,
  'zod mini': mini.strictObject({
    appName: mini.string(),
    db: mini.object({
      hostName: mini.string().check(mini.minLength(3)),
      userName: mini.optional(mini.string()),
    }),
    mail: mini.optional(mini.object({ from: mini.string() })),
  }),
  'zod 3': z3
    .strictObject({
      appName: z3.string(),
      db: z3.object({ hostName: z3.string().min(3), userName: z3.string().optional() }),
      mail: z3.object({ from: z3.string() }).optional(),
    })
    .refine(() => true),
  arktype: type(ark),
  'arktype 2': type2(ark),
  yup: yup
    .object({
      appName: yup.string().required(),
      db: yup.object({ hostName: yup.string().min(3).required(), userName: yup.string() }),
      mail: yup.object({ from: yup.string().required() }).default(undefined),
    })
    .exact(),
  joi: Joi.object({
    appName: Joi.string().required(),
    db: Joi.object({ hostName: Joi.string().min(3).required(), userName: Joi.string() }).required(),
    mail: Joi.object({ from: Joi.string().required() }),
  }),
  ajv: new Ajv({ allErrors: true }).compile({
    ...closed,
    type: 'object',
    required: ['appName', 'db'],
    properties: {
      appName: text,
      db: { $ref: '#/$defs/db' },
      mail: { type: 'object', required: ['from'], properties: { from: text } },
    },
    $defs: {
      db: {
        type: 'object',
        required: ['hostName'],
        properties: { hostName: { ...text, minLength: 3 }, userName: text },
      },
    },
  }),
  typebox: Compile(
    Type.Object(
      {
        appName: Type.String(),
        db: Type.Object({
          hostName: Type.String({ minLength: 3 }),
          userName: Type.Optional(Type.String()),
        }),
        mail: Type.Optional(Type.Object({ from: Type.String() })),
      },
      closed,
    ),
  ),
  'typebox 0.34': TypeCompiler.Compile(typebox34),
  effect: S.toStandardSchemaV1(effect),
  'effect 3': S3.standardSchemaV1(
    S3.Struct({
      appName: S3.String,
      db: S3.Struct({
        hostName: S3.String.pipe(S3.minLength(3)),
        userName: S3.optional(S3.String),
      }),
      mail: S3.optional(S3.Struct({ from: S3.String })),
    }),
  ),
  superstruct: s.object({
    appName: s.string(),
    db: s.object({ hostName: s.size(s.string(), 3, 99), userName: s.optional(s.string()) }),
    mail: s.optional(s.object({ from: s.string() })),
  }),
};
const OPAQUE = {
  'opaque zod': opaque(zod),
  'opaque valibot': opaque(valibot),
  'opaque arktype': opaque(type(ark)),
  'effect decoder': S.decodeUnknownResult(effect),
};

const noise = { PATH: '/bin', X_UNRELATED: 'x', X_APP_NAME_OLD: 'x', X_DB_OTHER: 'x' };
const run = (schema: Schema, source: object) =>
  safeParseEnv(schema, { prefix: 'X_', source: { ...noise, ...source } });
const failures = (schema: Schema, source: object) =>
  run(schema, source)
    .issues?.map(({ variable }) => variable)
    .sort();

describe.each(Object.entries({ ...READABLE, ...OPAQUE }))('%s', (_name, schema) => {
  test('reads nested fields under a prefix, and leaves an optional group out', () => {
    const result = run(schema, { X_APP_NAME: 'a', X_DB_HOST_NAME: 'host' });
    expect(result.error?.message).toBeUndefined();
    expect(result.data).toEqual({ appName: 'a', db: { hostName: 'host' } });
  });

  test('reads optional fields and groups', () => {
    const source = {
      X_APP_NAME: 'a',
      X_DB_HOST_NAME: 'host',
      X_DB_USER_NAME: 'u',
      X_MAIL_FROM: 'f',
    };
    expect(run(schema, source).data).toEqual({
      appName: 'a',
      db: { hostName: 'host', userName: 'u' },
      mail: { from: 'f' },
    });
  });

  test('prints no value', () => {
    const result = run(schema, { X_APP_NAME: 'CANARY', X_DB_HOST_NAME: '§§' });
    expect(result.error?.message).toContain('X_DB_HOST_NAME');
    expect(toEnvReport(result) + JSON.stringify(result.error)).not.toMatch(/CANARY|§/);
  });

  test('collects every failure', () => {
    const source = { X_DB_HOST_NAME: 'h' };
    expect(failures(schema, source)).toEqual(['X_APP_NAME', 'X_DB_HOST_NAME']);
    expect(run(schema, source).error?.counts).toMatchObject({ missing: 1, invalid: 1 });
  });
});

test.each(Object.entries(READABLE))(
  '%s names the variables of a group of which none is set',
  (_name, schema) => {
    expect(failures(schema, {})).toEqual(['X_APP_NAME', 'X_DB_HOST_NAME']);
  },
);

test.each<[string, Schema]>([
  ['zod', z.object({ db: z.object({ port: z.coerce.number(), host: z.string().default('h') }) })],
  [
    'valibot',
    v.object({
      db: v.object({ port: v.pipe(v.string(), v.toNumber()), host: v.optional(v.string(), 'h') }),
    }),
  ],
  ['arktype', type({ db: { port: 'string.numeric.parse', host: 'string = "h"' } })],
  ['yup', yup.object({ db: yup.object({ port: yup.number(), host: yup.string().default('h') }) })],
  ['joi', Joi.object({ db: { port: Joi.number(), host: Joi.string().default('h') } })],
  [
    'ajv',
    new Ajv({ coerceTypes: true, useDefaults: true }).compile({
      type: 'object',
      properties: {
        db: {
          type: 'object',
          properties: { port: { type: 'number' }, host: { ...text, default: 'h' } },
        },
      },
    }),
  ],
  [
    'superstruct',
    s.object({
      db: s.object({
        port: s.coerce(s.number(), s.string(), Number),
        host: s.defaulted(s.string(), 'h'),
      }),
    }),
  ],
])('%s converts values and fills in defaults', (_name, schema) => {
  expect(parseEnv(schema, { source: { DB_PORT: '80' } })).toEqual({ db: { port: 80, host: 'h' } });
});

describe('a schema that lists its input', () => {
  test('a record gets every variable with the prefix', () => {
    const source = { F_A: '1', F_b: 'x', OTHER: '2' };
    expect(parseEnv(z.record(z.string(), z.string()), { source, prefix: 'F_' })).toEqual({
      A: '1',
      b: 'x',
    });
    const numbers = v.record(v.string(), v.pipe(v.string(), v.digits()));
    expect(safeParseEnv(numbers, { source, prefix: 'F_' }).issues).toMatchObject([
      { variable: 'F_b' },
    ]);
  });

  test('one that copies it first still finds its required fields', () => {
    const joi = opaque(
      Joi.object({ PORT: Joi.number(), logLevel: Joi.string().required() }).prefs({
        stripUnknown: true,
      }),
    );
    expect(parseEnv(joi, { source: { PORT: '1', LOG_LEVEL: 'a', PATH: '/bin' } })).toEqual({
      PORT: 1,
      logLevel: 'a',
    });
  });

  test('a Superstruct intersection, which hides its parts, is read', () => {
    const both = s.intersection([s.type({ logLevel: s.string() }), s.type({ HOST: s.string() })]);
    expect(parseEnv(both, { source: { LOG_LEVEL: 'a', HOST: 'h' } })).toMatchObject({
      logLevel: 'a',
      HOST: 'h',
    });
  });
});

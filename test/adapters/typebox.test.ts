import {
  FormatRegistry,
  Kind,
  Type as Old,
  TypeRegistry,
  type TSchema as OldSchema,
} from '@sinclair/typebox';
import { TypeCompiler } from '@sinclair/typebox/compiler';
import { DefaultErrorFunction, SetErrorFunction, ValueErrorType } from '@sinclair/typebox/errors';
import { Value as OldValue } from '@sinclair/typebox/value';
import fc from 'fast-check';
import { isValidationFailure, parse, parseAsync, safeParse, toIssues, toMessage } from 'plainfault';
import { typeboxAdapter } from 'plainfault/adapters';
import Type, { type TSchema } from 'typebox';
import { Compile } from 'typebox/compile';
import JsonSchema from 'typebox/schema';
import { Settings } from 'typebox/system';
import Value from 'typebox/value';
import { describe, expect, expectTypeOf, onTestFinished, test, vi } from 'vitest';
import * as z from 'zod';
import { thrownBy } from '../support/thrown-by.js';

FormatRegistry.Set('email', (text) => text.includes('@'));

/** Both versions build most schemas with the same calls. */
type Build = (T: typeof Type) => TSchema;
const buildOld = (build: Build) => build(Old as unknown as typeof Type) as OldSchema;
const closed = { additionalProperties: false };

const delivery: Build = (T) =>
  T.Union([
    T.Object({ via: T.Literal('post'), zip: T.String() }),
    T.Object({ via: T.Literal('locker'), box: T.Number() }),
  ]);
const zodDelivery = z.union([
  z.object({ via: z.literal('post'), zip: z.string() }),
  z.object({ via: z.literal('locker'), box: z.number() }),
]);

// prettier-ignore
describe.each<[Build, z.ZodType, unknown]>([
  [(T) => T.String(), z.string(), undefined],
  [(T) => T.Literal('a'), z.literal('a'), undefined],
  [delivery, zodDelivery, undefined],
  [(T) => T.String(), z.string(), 1],
  [(T) => T.Number(), z.number(), null],
  [(T) => T.Boolean(), z.boolean(), 'x'],
  [(T) => T.BigInt(), z.bigint(), 1],
  [(T) => T.Null(), z.null(), 1],
  [(T) => T.Undefined(), z.undefined(), 1],
  [(T) => T.Void(), z.void(), 1],
  [(T) => T.Symbol(), z.symbol(), 1],
  [(T) => T.Object({ a: T.String() }), z.object({ a: z.string() }), []],
  [(T) => T.Integer({ minimum: 5 }), z.int().min(5), 1.5],
  [(T) => T.Integer(), z.int(), 'x'],
  [(T) => T.Integer({ maximum: 1 }), z.int().max(1), 2],
  [(T) => T.Number({ minimum: 1 }), z.number().min(1), 0],
  [(T) => T.Number({ exclusiveMinimum: 0 }), z.number().gt(0), 0],
  [(T) => T.Number({ exclusiveMaximum: 0 }), z.number().lt(0), 0],
  [(T) => T.Number({ multipleOf: 5 }), z.number().multipleOf(5), 3],
  [(T) => T.BigInt({ minimum: 10n }), z.bigint().min(10n), 1n],
  [(T) => T.String({ minLength: 3 }), z.string().min(3), 'a'],
  [(T) => T.String({ maxLength: 1 }), z.string().max(1), 'ab'],
  [(T) => T.String({ pattern: '^a+$' }), z.string().regex(/^a+$/), 'b'],
  [(T) => T.String({ format: 'email' }), z.email(), 'x'],
  [(T) => T.Literal(true), z.literal(true), false],
  [(T) => T.Literal('a'), z.literal('a'), 1],
  [(T) => T.Array(T.Number(), { minItems: 2 }), z.array(z.number()).min(2), []],
  [(T) => T.Array(T.Number(), { maxItems: 1 }), z.array(z.number()).max(1), [1, 2]],
  [(T) => T.Array(T.Number()), z.array(z.number()), [1, 'x']],
  [(T) => T.Tuple([T.Number()]), z.tuple([z.number()]), [1, 2, 3]],
  [(T) => T.Tuple([T.Number(), T.Number()]), z.tuple([z.number(), z.number()]), [1]],
  [(T) => T.Record(T.String(), T.Number()), z.record(z.string(), z.number()), { 0: 'x', 'a/b~': 'x', '': 'x' }],
  [(T) => T.Object({}, closed), z.strictObject({}), { a: 1, b: 2 }],
  [(T) => T.Object({}, { additionalProperties: T.Number() }), z.object({}).catchall(z.number()), { a: 'x' }],
  [(T) => T.Object({ a: T.Number(), b: T.Number() }), z.object({ a: z.number(), b: z.number() }), {}],
  [(T) => T.Intersect([T.Object({ a: T.Number() })], { unevaluatedProperties: false }), z.strictObject({ a: z.number() }), { a: 'x' }],
  [(T) => T.Intersect([T.Object({ a: T.Number() }), T.Object({})]), z.object({ a: z.number() }), { a: 'x' }],
  [(T) => T.Union([T.Literal('draft'), T.Literal('sent')]), z.enum(['draft', 'sent']), 'drafd'],
  [(T) => T.Union([T.Literal('draft'), T.Literal('sent')]), z.enum(['draft', 'sent']), 1],
  [(T) => T.Union([T.Number(), T.Union([T.String(), T.Null()])]), z.number().or(z.string().nullable()), true],
  [(T) => T.Union([T.Null(), T.Object({ a: T.Number() })]), z.object({ a: z.number() }).nullable(), { a: 'x' }],
  [delivery, zodDelivery, { via: 'locker' }],
  [delivery, zodDelivery, { via: 'post', zip: 1 }],
  [delivery, zodDelivery, { via: 'drone' }],
  [(T) => T.Array(delivery(T)), z.array(zodDelivery), [{ via: 'post' }, { via: 'locker' }]],
])('gives the same issues as Zod for $2 (%#)', (build, zodField, value) => {
  const input = value === undefined ? {} : { field: value };
  const expected = safeParse(z.object({ field: zodField }), input).issues ?? 'a failure';
  const wrap: Build = (T) => T.Object({ field: build(T) });

  test('in TypeBox 1', () => {
    const schema = wrap(Type);
    expect(toIssues(Value.Errors(schema, input), { input })).toStrictEqual(expected);
    expect(safeParse(Compile(schema), input).issues).toStrictEqual(expected);
    expect(safeParse(JsonSchema.Compile(schema), input).issues).toStrictEqual(expected);
  });

  test('in 0.34', () => {
    const schema = buildOld(wrap);
    expect(toIssues(OldValue.Errors(schema, input), { input })).toStrictEqual(expected);
    expect(safeParse(TypeCompiler.Compile(schema), input).issues).toStrictEqual(expected);
  });
});

describe.each([
  ['TypeBox 1', (build: Build) => Compile(build(Type))],
  ['0.34', (build: Build) => TypeCompiler.Compile(buildOld(build))],
])('the parse wrappers with %s', (_name, compile) => {
  test('collect every issue', () => {
    const list = compile((T) => T.Array(T.Object({ qty: T.Number() })));
    expect(safeParse(list, Array(30).fill({ qty: 'x' })).issues).toHaveLength(30);
    const letters = Array.from('abcdefghijkl');
    const letter = compile((T) => T.Union(letters.map((each) => T.Literal(each))));
    expect(safeParse(letter, 'z').issues).toStrictEqual(safeParse(z.enum(letters), 'z').issues);
  });

  test('know an exact length', () => {
    const pin = compile((T) => T.String({ minLength: 4, maxLength: 4 }));
    expect(toMessage(safeParse(pin, '1'))).toBe('Must be exactly 4 characters');
  });

  test('suggest an optional key', () => {
    const schema = compile((T) => T.Object({ colour: T.Optional(T.String()) }, closed));
    expect(toMessage(safeParse(schema, { color: 1 }))).toBe(
      'color: Is not a known field. Did you mean "colour"?',
    );
  });

  test('keep an `errorMessage`, also for a missing key and on a union', () => {
    const schema = compile((T) =>
      T.Object({
        name: T.String({ errorMessage: 'Enter a name' }),
        id: T.Union([T.Number(), T.String()], { errorMessage: 'Give an id' }),
        plan: T.Union([T.Literal('a'), T.Literal('b')], { errorMessage: 'Pick a plan' }),
      }),
    );
    expect(safeParse(schema, { id: true, plan: 'c' }).issues).toMatchObject([
      { code: 'required', message: 'Enter a name', authored: true },
      { code: 'no_match', message: 'Give an id', authored: true },
      { code: 'invalid_value', params: { allowed: ['a', 'b'] }, message: 'Pick a plan' },
    ]);
  });

  test('show no input', () => {
    const schema = compile((T) =>
      T.Object({ a: T.Number(), b: delivery(T), c: T.Literal('x') }, closed),
    );
    const result = safeParse(schema, {
      a: 'CANARY',
      b: { via: 'CANARY' },
      c: 'CANARY',
      d: 'CANARY',
    });
    expect(result.issues).toHaveLength(4);
    expect(JSON.stringify([result.issues, result.error])).not.toContain('CANARY');
    expect(isValidationFailure(result.error?.original)).toBe(true);
  });
});

describe('TypeBox 1', () => {
  const text = { type: 'string' } as const;

  // prettier-ignore
  test.each<[TSchema, unknown, string]>([
    [{ enum: ['a', 'b'] }, 'c', 'Must be "a" or "b"'],
    [{ uniqueItems: true }, [1, 1], 'Must not contain duplicates. Items 1 and 2 are the same'],
    [{ minProperties: 2 }, {}, 'Must have at least 2 items'],
    [{ maxProperties: 0 }, { a: 1 }, 'Must have at most 0 items'],
    [{ dependentRequired: { card: ['cvc', 'name'] } }, { card: 1, name: 1 }, 'cvc: Must be provided when card is given'],
    [{ dependencies: { card: ['cvc'] } }, { card: 1 }, 'cvc: Must be provided when card is given'],
    [{ not: text }, 'a', 'Must be a different value'],
    [{ properties: { a: false } }, { a: 1 }, 'a: Must be left out'],
    [{ propertyNames: { minLength: 2 } }, { a: 1 }, 'a (field name): Must be at least 2 characters'],
    [{ prefixItems: [text], items: false }, ['a', 1, 2], 'Must have at most 1 item'],
    [{ prefixItems: [text], unevaluatedItems: false }, ['a', 1], 'Must have at most 1 item'],
    [{ properties: { a: text }, unevaluatedProperties: false }, { a: '', b: 1 }, 'b: Is not a known field'],
    [{ if: { required: ['a'] }, else: { required: ['c'] } }, {}, 'c: Must be provided'],
    [{ oneOf: [text, { minLength: 1 }] }, 'a', 'Must match exactly one of the options'],
    [{ oneOf: [text, { type: 'number' }] }, true, 'Must be text or a number'],
    [{ items: { $ref: '#/$defs/a' }, $defs: { a: text } }, [1], '[0]: Must be text'],
    [{ items: { $ref: '#a' }, $defs: { a: { ...text, $anchor: 'a' } } }, [1], '[0]: Must be text'],
    [{ items: { not: { $ref: '#/$defs/a' } }, $defs: { a: text } }, [1, 'a'], '[1]: Must be a different value'],
  ])('the schema %j says $2', (schema, input, message) => {
    expect(toMessage(safeParse(Compile(schema), input))).toBe(message);
    expect(toMessage(Value.Errors(schema, input), { input })).toBe(message);
  });

  test('`contains` names its item only with the schema', () => {
    const schema = { contains: { const: 'main' } };
    expect(toMessage(safeParse(Compile(schema), []))).toBe('Must contain "main"');
    expect(toIssues(Value.Errors(schema, []))).toMatchObject([{ code: 'missing_item' }]);
  });

  test('`Never` needs the schema, and a list of dependencies the input', () => {
    expect(toMessage(safeParse(Compile(Type.Never()), 1))).toBe('Must be left out');
    const errors = Value.Errors({ dependentRequired: { a: ['b', 'c'] } }, { a: 1, b: 1 });
    expect(toIssues(errors)).toMatchObject([{ params: { vendorCode: 'dependentRequired' } }]);
  });

  test('the errors of `then` need the schema', () => {
    const schema = { if: { required: ['a'] }, then: { required: ['b'] } };
    expect(toIssues(Value.Errors(schema, { a: 1 }))).toMatchObject([
      { params: { vendorCode: 'if' } },
    ]);
    expect(toMessage(safeParse(Compile(schema), { a: 1 }))).toBe('b: Must be provided');
  });

  test('a union that `maxErrors` cut short names no half of its values', () => {
    const schema = Type.Union(Array.from('abcdefghij', (each) => Type.Literal(each)));
    expect(toIssues(Value.Errors(schema, 'z'))).toMatchObject([
      { params: { vendorCode: 'anyOf' } },
    ]);
  });

  test('the wrappers find what TypeBox finds without its limit', () => {
    onTestFinished(Settings.Reset);
    const key = fc.constantFrom('a', 'b', '0');
    const leaves = [Type.String({ minLength: 2 }), Type.Integer(), Type.Literal('a'), Type.Null()];
    const { schema: schemas } = fc.letrec<{ schema: TSchema }>((tie) => {
      const some = fc.array(tie('schema'), { minLength: 2, maxLength: 3 });
      const fields = fc.dictionary(key, tie('schema'));
      const schema = fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom<TSchema>(...leaves),
        fields.map((each) => Type.Object(each)),
        fields.map((each) => Type.Partial(Type.Object(each), closed)),
        tie('schema').map((each) => Type.Array(each)),
        tie('schema').map((each) => Type.Record(Type.String(), each)),
        some.map((each) => Type.Union(each)),
        some.map((each) => Type.Intersect(each)),
      );
      return { schema };
    });
    const { value: values } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom('a', 'abc', 1, 1.5, null),
        fc.array(tie('value'), { maxLength: 3 }),
        fc.dictionary(key, tie('value')),
      ),
    }));
    const property = fc.property(schemas, values, (schema, input) => {
      Settings.Set({ maxErrors: Infinity });
      const expected = toIssues(Value.Errors(schema, input), { input });
      Settings.Reset();
      const found = safeParse(Compile(schema), input).issues ?? [];
      const places = (issues: typeof found) => issues.map(({ code, path }) => [code, path]);
      expect(places(found)).toEqual(places(expected));
    });
    fc.assert(property, { seed: 3, numRuns: 500 });
  });

  test('recursive unions', () => {
    const node = Type.Object({
      id: Type.Number(),
      next: Type.Union([Type.Ref('Node'), Type.Null()]),
    });
    const schema = Type.Cyclic({ Node: node }, 'Node');
    const chain = (length: number): unknown => ({
      id: length ? 1 : 'x',
      next: length ? chain(length - 1) : null,
    });
    expect(toMessage(Value.Errors(schema, chain(2)))).toBe('next.next.id: Must be a number');
    expect(safeParse(Compile(schema), chain(20)).issues?.[0]?.path).toHaveLength(21);
    expect(safeParse(Compile({ Node: node }, Type.Ref('Node')), chain(200)).issues).toHaveLength(1);
  });

  test('reads what is thrown, and the pair of `typebox/schema`', () => {
    const schema = Type.Integer();
    const sources = [
      thrownBy(() => Value.Parse(schema, 'x')),
      thrownBy(() => {
        Value.Assert(schema, 'x');
      }),
      thrownBy(() => Value.Decode(schema, 'x')),
      thrownBy(() => JsonSchema.Parse(schema, 'x')),
    ];
    for (const source of sources) expect(toMessage(source)).toBe('Must be a number');
    expect(toMessage(JsonSchema.Errors(schema, 1.5))).toBe('Must be a whole number');
    expect(toIssues(JsonSchema.Errors(schema, 1))).toEqual([]);
  });

  test('a refinement runs once, and its text is kept without the input', () => {
    const check = vi.fn((name: string) => name.length < 3);
    const name = Type.Refine(Type.String(), check, (value) => `${value} is taken`);
    const schema = Compile(Type.Object({ name, age: Type.Refine(Type.Number(), () => false) }));
    expect(toMessage(safeParse(schema, { name: 'CANARY', age: 1 }))).toBe(
      'name: [redacted] is taken; age: Does not meet the requirements',
    );
    expect(check).toHaveBeenCalledOnce();
    expect(schema.Type().properties.name['~refine'][0]?.check).toBe(check);
  });

  test('an exception passes unchanged, and an async refinement does not pass', () => {
    const outage = new Error('outage');
    const fail = () => {
      throw outage;
    };
    expect(thrownBy(() => parse(Compile(Type.Refine(Type.String(), fail)), ''))).toBe(outage);
    expect(thrownBy(() => parse(Compile(Type.Decode(Type.String(), fail)), ''))).toBe(outage);
    const later = Type.Refine(Type.String(), (() => Promise.reject(outage)) as never);
    expect(() => parse(Compile(later), '')).toThrow(/refinement must be synchronous/);
  });

  test('gives the decoded, typed output', async () => {
    const schema = Compile(Type.Object({ n: Type.Decode(Type.String(), (text) => text.length) }));
    const input = { n: 'ab' };
    expectTypeOf(parse(schema, input)).toEqualTypeOf<{ n: number }>();
    expect(await parseAsync(schema, input)).toEqual({ n: 2 });
    expectTypeOf(parse(JsonSchema.Compile(text), '')).toEqualTypeOf<string>();
  });

  test('a keyword from a later version is `invalid`', () => {
    const errors = Value.Errors(text, 1).map((error) => ({ ...error, keyword: 'later' }));
    expect(toIssues(errors)).toMatchObject([{ code: 'invalid', params: { vendorCode: 'later' } }]);
  });
});

describe('@sinclair/typebox 0.34', () => {
  TypeRegistry.Set('Even', () => false);
  const numbers = (options: object) => Old.Array(Old.Number(), options);
  const bounds = {
    minimum: 9,
    exclusiveMinimum: 9,
    maximum: 1,
    exclusiveMaximum: 1,
    multipleOf: 2,
  };
  const boundCodes = 'too_big too_small too_big too_small not_multiple';
  const times = Object.fromEntries(
    Object.entries(bounds).map(([name, at]) => [`${name}Timestamp`, at]),
  );
  const bigBounds = Object.fromEntries(
    Object.entries(bounds).map(([name, at]) => [name, BigInt(at)]),
  );
  const types = [
    numbers({}),
    Old.AsyncIterator(Old.Any()),
    Old.BigInt(),
    Old.Boolean(),
    Old.Date(),
    Old.Function([], Old.Any()),
    Old.Integer(),
    Old.Iterator(Old.Any()),
    Old.Never(),
    Old.Null(),
    Old.Number(),
    Old.Object({}),
    Old.Promise(Old.Any()),
    Old.Symbol(),
    Old.Tuple([]),
    Old.Uint8Array(),
    Old.Undefined(),
    Old.Void(),
  ];
  const pair = [Old.Object({ a: Old.Number() }), Old.Object({})];

  // prettier-ignore
  const cases: [OldSchema, unknown, string][] = [
    ...types.map((schema): [OldSchema, unknown, string] => [schema, 'x', 'invalid_type']),
    [Old.RegExp(/a/), 1, 'invalid_type'],
    [Old.RegExp(/a/), 'b', 'pattern_mismatch'],
    [Old.Number(bounds), 5, boundCodes],
    [Old.Integer(bounds), 5, boundCodes],
    [Old.BigInt(bigBounds), 5n, boundCodes],
    [Old.Date(times), new Date(5), 'too_late too_early too_late too_early not_multiple'],
    [numbers({ minItems: 3, maxItems: 1, uniqueItems: true }), [1, 1], 'too_few too_many not_unique'],
    [numbers({ contains: Old.Null(), minContains: 1, maxContains: -1 }), [], 'missing_item'],
    [Old.String({ minLength: 3, maxLength: 1, pattern: 'b', format: 'email' }), 'aa', 'too_short too_long pattern_mismatch invalid_format'],
    [Old.String({ format: 'unregistered' }), '', 'invalid'],
    [Old.Object({ a: Old.Any() }, { ...closed, minProperties: 2, maxProperties: 0 }), { b: 1 }, 'too_few too_many required unknown_key'],
    [Old.Intersect(pair), {}, 'required'],
    [Old.Intersect(pair, { unevaluatedProperties: false }), { a: 1, b: 1 }, 'unknown_key'],
    [Old.Uint8Array({ minByteLength: 2, maxByteLength: 0 }), new Uint8Array(1), 'too_long too_short'],
    [Old.Tuple([]), [1], 'too_many'],
    [Old.Not(Old.Literal(1)), 1, 'forbidden_value'],
    [Old.Union([Old.Literal(1), Old.Literal(2)]), 3, 'invalid_value'],
    [Old.Literal(1), 3, 'invalid_value'],
    [Old.Unsafe({ [Kind]: 'Even' }), 1, 'check_failed'],
  ];

  test.each(cases)(
    'the error for $1 has the code $2, and no authored text',
    (schema, input, codes) => {
      const issues = toIssues(OldValue.Errors(schema, input));
      expect(issues.map(({ code }) => code).join(' ')).toBe(codes);
      if (schema.format === 'unregistered') return;
      expect(issues.filter(({ authored }) => authored)).toEqual([]);
    },
  );

  test.each(cases)('the $2 error for $1 keeps an `errorMessage`', (schema, input) => {
    const issues = toIssues(OldValue.Errors({ ...schema, errorMessage: 'Mine' }, input));
    expect(issues.map(({ message }) => message)).toContain('Mine');
  });

  test('a format that nobody registered keeps the text that says so', () => {
    expect(toMessage(OldValue.Errors(Old.String({ format: 'uri' }), ''))).toBe(
      "Unknown format 'uri'",
    );
  });

  test('those cases cover every ValueErrorType', () => {
    const seen = cases.flatMap(([schema, input]) =>
      [...OldValue.Errors(schema, input)].map(({ type }) => type),
    );
    expect(new Set(seen)).toEqual(new Set(Object.values(ValueErrorType).filter(Number.isInteger)));
  });

  test('a type from a later version is `invalid`', () => {
    const error = { ...OldValue.Errors(Old.String(), 1).First(), type: 99 };
    expect(toIssues(error)).toMatchObject([{ code: 'invalid', params: { vendorCode: '99' } }]);
  });

  test('iterators and thrown errors can be read more than once', () => {
    const schema = Old.Object({ a: Old.Union([Old.String(), Old.Null()]), b: Old.Number() });
    const input = { a: 1 };
    for (const source of [
      OldValue.Errors(schema, input),
      thrownBy(() => {
        OldValue.Assert(schema, input);
      }),
    ]) {
      expect(isValidationFailure(source)).toBe(true);
      expect(toMessage(source)).toBe('b: Must be provided; a: Must be text');
      expect(toIssues(source)).toHaveLength(2);
    }
    expect(toMessage(thrownBy(() => OldValue.Decode(schema, input)))).toBe('b: Must be provided');
    expect(toIssues(OldValue.Errors(Old.Any(), 1))).toEqual([]);
  });

  test("an error function's text is kept without the input", () => {
    onTestFinished(() => {
      SetErrorFunction(DefaultErrorFunction);
    });
    SetErrorFunction(({ value }) => `No ${String(value)} here`);
    expect(toMessage(OldValue.Errors(Old.Number(), 'CANARY'))).toBe('No [redacted] here');
  });

  test('recursive unions', () => {
    const schema = Old.Recursive((self) =>
      Old.Object({ id: Old.Number(), next: Old.Union([self, Old.Null()]) }),
    );
    const input = { id: 1, next: { id: 1, next: { id: 'x', next: null } } };
    expect(toMessage(safeParse(TypeCompiler.Compile(schema), input))).toBe(
      'next.next.id: Must be a number',
    );
  });

  test('transforms give the typed output, and their exceptions pass unchanged', () => {
    const outage = new Error('outage');
    const length = Old.Transform(Old.String())
      .Decode((text) => {
        if (text) return text.length;
        throw outage;
      })
      .Encode(String);
    const schema = TypeCompiler.Compile(
      Old.Object({ n: Old.Array(length), flag: Old.Optional(Old.Boolean()) }),
    );
    expect(parse(schema, { n: ['ab'] })).toEqual({ n: [2] });
    expectTypeOf(parse(schema, { n: [] })).toEqualTypeOf<{ n: number[]; flag?: boolean }>();
    expectTypeOf(parse(TypeCompiler.Compile(Old.String()), '')).toEqualTypeOf<string>();
    expect(thrownBy(() => parse(schema, { n: [''] }))).toBe(outage);
  });
});

test.each([
  new Error('x', { cause: { source: 'db', value: 1, errors: [new Error('y')] } }),
  new Error('x', { cause: { source: 'db', value: 1, errors: [] } }),
  Object.assign(new Error('x'), { error: { type: 1, message: 'y' }, schema: {} }),
  { schema: {}, value: 1, errors: ['x'] },
  { First: () => 1 },
  [false, ['x']],
  [{ keyword: 'type', instancePath: '', schemaPath: '#/type', params: { type: 'string' } }],
])('the adapter does not claim a lookalike of a TypeBox failure (%#)', (source) => {
  expect(typeboxAdapter.extract(source)).toBeUndefined();
});

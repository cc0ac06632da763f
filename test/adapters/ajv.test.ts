import { Ajv, type AnySchemaObject, type Options } from 'ajv';
import ajvErrors from 'ajv-errors';
import ajvFormats from 'ajv-formats';
import { Ajv2019 } from 'ajv/dist/2019.js';
import { Ajv2020 } from 'ajv/dist/2020.js';
import {
  isValidationFailure,
  parse,
  parseAsync,
  safeParse,
  safeParseAsync,
  toIssues,
  toMessage,
} from 'plainfault';
import { ajvAdapter } from 'plainfault/adapters';
import { describe, expect, expectTypeOf, test } from 'vitest';
import * as z from 'zod';

function compile(schema: AnySchemaObject, options: Options = {}, Draft = Ajv2020) {
  const ajv = new Draft({
    allErrors: true,
    strict: false,
    meta: false,
    validateSchema: false,
    ...options,
  });
  ajvFormats(ajv);
  if (options.allErrors !== false) ajvErrors(ajv, { keepErrors: !!options.verbose });
  return ajv.compile(schema);
}

function errorsOf(schema: AnySchemaObject, input: unknown, options?: Options, Draft?: typeof Ajv) {
  const validate = compile(schema, options, Draft);
  void validate(input);
  return validate.errors ?? [];
}

const object = (properties: object, rest?: object) => ({ type: 'object', properties, ...rest });
const text = { type: 'string' };
const number = { type: 'number' };

// prettier-ignore
describe.each<[object, z.ZodType, unknown]>([
  [text, z.string(), undefined],
  [{ enum: ['a', 'b'] }, z.enum(['a', 'b']), undefined],
  [text, z.string(), 1],
  [{ type: ['string', 'null'] }, z.string().nullable(), 1],
  [{ ...text, nullable: true }, z.string().nullable(), 1],
  [{ type: ['number', 'string'] }, z.number().or(z.string()), true],
  [number, z.number(), null],
  [{ type: 'array', minItems: 1 }, z.array(z.any()).min(1), 1],
  [{ type: 'null' }, z.null(), 1],
  [false as never, z.never(), 1],
  [{ type: 'integer', minimum: 5 }, z.int().min(5), 1.5],
  [{ ...text, minLength: 3 }, z.string().min(3), 'a'],
  [{ ...text, maxLength: 1 }, z.string().max(1), 'ab'],
  [{ minItems: 2 }, z.array(z.any()).min(2), []],
  [{ maxItems: 1 }, z.array(z.any()).max(1), [1, 2]],
  [{ prefixItems: [number], items: false }, z.tuple([z.number()]), [1, 2]],
  [{ prefixItems: [number], unevaluatedItems: false }, z.tuple([z.number()]), [1, 2]],
  [{ minimum: 1 }, z.number().min(1), 0],
  [{ exclusiveMinimum: 0 }, z.number().gt(0), 0],
  [{ maximum: 1 }, z.number().max(1), 2],
  [{ exclusiveMaximum: 1 }, z.number().lt(1), 1],
  [{ multipleOf: 5 }, z.number().multipleOf(5), 3],
  [{ pattern: '^a+$' }, z.string().regex(/^a+$/), 'b'],
  [{ format: 'email' }, z.email(), 'x'],
  [{ format: 'uri' }, z.url(), 'x'],
  [{ format: 'date-time' }, z.iso.datetime({ offset: true }), 'x'],
  [{ format: 'byte' }, z.base64(), '!'],
  [{ ...text, enum: ['draft', 'sent'] }, z.enum(['draft', 'sent']), 1],
  [{ ...text, enum: ['draft', 'sent'] }, z.enum(['draft', 'sent']), 'drafd'],
  [{ const: true }, z.literal(true), false],
  [{ items: number }, z.array(z.number()), [1, 'x']],
  [{ additionalProperties: number }, z.record(z.string(), z.number()), { 0: 'x', 'a/b~': 'x', '': 'x' }],
  [object({ 7: number }), z.object({ 7: z.number() }), { 7: 'x' }],
  [{ propertyNames: { minLength: 2 } }, z.record(z.string().min(2), z.any()), { a: 1, 1: 1 }],
  [object({}, { additionalProperties: false }), z.strictObject({}), { a: 1, b: 2 }],
  [object({}, { unevaluatedProperties: false }), z.strictObject({}), { a: 1 }],
  [{ ...text, minLength: 2, errorMessage: 'Enter a name' }, z.string().min(2, 'Enter a name'), 'a'],
  [{ anyOf: [number, text], errorMessage: 'Give an id' }, z.union([z.number(), z.string()], 'Give an id'), true],
  [{ oneOf: [number, text, { minimum: 0 }] }, z.xor([z.number(), z.string(), z.number().min(0)]), 1],
])('the schema %j gives the same issues as Zod for $2', (field, zodField, value) => {
  const input = value === undefined ? {} : { field: value };
  const schema = object({ field }, { required: ['field'] });
  const zod = z.object({ field: zodField });

  test.each([{}, { verbose: true }])('with the options %o', (options) => {
    const errors = errorsOf(schema, input, options);
    const expected = safeParse(zod, input).issues;
    expect(expected).toBeDefined();
    expect(toIssues(errors, { input })).toStrictEqual(expected);
    expect(safeParse(compile(schema, options), input).issues).toStrictEqual(expected);
    expect(toIssues(errors)).toStrictEqual(toIssues(zod.safeParse(input, { reportInput: true })).map(
      (issue) => (value === undefined ? expected?.[0] : issue),
    ));
  });
});

// prettier-ignore
test.each<[AnySchemaObject, unknown, string]>([
  [{ uniqueItems: true }, [1, 1], 'Must not contain duplicates. Items 1 and 2 are the same'],
  [{ minProperties: 2 }, {}, 'Must have at least 2 items'],
  [{ dependentRequired: { card: ['cvc', 'name'] } }, { card: 1, name: 1 }, 'cvc: Must be provided when card is given'],
  [{ not: text }, 'a', 'Must be a different value'],
  [{ contains: text }, [1, 2], 'Must have at least 1 item of the required kind (text)'],
  [{ items: { minimum: 2 }, contains: { $ref: '#/$defs/a' }, $defs: { a: text } }, [1, 2], '[0]: Must be at least 2; Must have at least 1 item of the required kind (text)'],
  [{ ...text, format: 'date', formatMinimum: '2030-01-02' }, '2020-01-01', 'Must be January 2, 2030 or later'],
  [{ if: { required: ['a'] }, then: { required: ['b'] }, else: { required: ['c'] } }, { a: 1 }, 'b: Must be provided'],
  [{ if: { required: ['a'] }, then: { required: ['b'] }, else: { required: ['c'] } }, {}, 'c: Must be provided'],
  [{ oneOf: [object({ a: number }), text], unevaluatedProperties: false }, { a: '' }, 'a: Must be a number'],
  [{ required: ['a', 'b'], errorMessage: { required: { a: 'Enter a' } } }, {}, 'b: Must be provided; a: Enter a'],
  [object({ a: number }, { errorMessage: { properties: { a: 'Enter a number' } } }), { a: '' }, 'a: Enter a number'],
])('the schema %j says $2', (schema, input, message) => {
  expect(toMessage(errorsOf(schema, input))).toBe(message);
  expect(toMessage(safeParse(compile(schema), input))).toBe(message);
});

test.each([Ajv, Ajv2019])('tuples and dependencies of an older draft', (Draft) => {
  const schema = { items: [number], additionalItems: false, dependencies: { a: ['b'] } };
  expect(toMessage(errorsOf(schema, ['x', 1], {}, Draft))).toBe(
    'Must have at most 1 item; [0]: Must be a number',
  );
  expect(toMessage(errorsOf(schema, { a: 1 }, {}, Draft))).toBe(
    'b: Must be provided when a is given',
  );
});

test('an integer is a wrong type only when the value is known to be no number', () => {
  const errors = errorsOf({ type: 'integer' }, 'x');
  expect(toIssues(errors)).toMatchObject([{ code: 'not_integer' }]);
  expect(toIssues(errors, { input: 'x' })).toStrictEqual(safeParse(z.int(), 'x').issues);
});

test('a custom keyword is `invalid`, and errors need no messages', () => {
  const ajv = new Ajv({ messages: false }).addKeyword({ keyword: 'even', validate: () => false });
  expect(safeParse(ajv.compile({ even: true }), 1).issues).toMatchObject([
    { code: 'invalid', params: { vendorCode: 'even' } },
  ]);
});

describe('discriminator', () => {
  const schema = {
    type: 'object',
    discriminator: { propertyName: 'op' },
    required: ['op'],
    oneOf: [object({ op: { const: 'add' }, n: number }), object({ op: { enum: ['drop'] } })],
  };
  const options = { discriminator: true };

  test('names the tags where the schema is at hand', () => {
    const input = { op: 'move' };
    const message = 'op: Must be "add" or "drop"';
    const referring = {
      ...schema,
      $defs: Object.fromEntries(schema.oneOf.entries()),
      oneOf: [{ $ref: '#/$defs/0' }, { $ref: '#/$defs/1' }],
    };
    expect(toMessage(safeParse(compile(referring, options), input))).toBe(message);
    expect(toMessage(errorsOf(schema, input, { ...options, verbose: true }))).toBe(message);
    expect(toMessage(errorsOf(schema, input, options))).toBe('op: Is not an accepted value');
  });

  test('reports a missing tag once, and the chosen branch as it is', () => {
    expect(toMessage(errorsOf(schema, {}, options))).toBe('op: Must be provided');
    expect(toMessage(errorsOf(schema, { op: 'add', n: '' }, options))).toBe('n: Must be a number');
  });
});

describe('the input stays out', () => {
  const canary = 'CANARY-1';

  test.each([{}, { verbose: true }])('of every position, with the options %o', (options) => {
    const schema = object(
      {
        a: number,
        b: { enum: ['x'] },
        c: { items: { pattern: '^x$' }, uniqueItems: true, contains: number },
        d: { anyOf: [number, object({ e: { format: 'email' } })] },
        f: {
          type: 'object',
          discriminator: { propertyName: 't' },
          required: ['t'],
          oneOf: [object({ t: { const: 'x' } })],
        },
      },
      { additionalProperties: false },
    );
    const input = {
      a: canary,
      b: canary,
      c: [canary, canary],
      d: { e: canary },
      f: { t: canary },
      g: canary,
    };
    const all = { ...options, discriminator: true };
    const errors = errorsOf(schema, input, all);
    const outputs = [
      toIssues(errors),
      toIssues(errors, { input, unions: 'all' }),
      safeParse(compile(schema, all), input).issues,
    ];
    expect(outputs.map((issues) => issues?.length)).toEqual([9, 9, 9]);
    expect(JSON.stringify(outputs)).not.toContain('CANARY');
  });

  test('of a message template', () => {
    const validate = compile(object({ a: { ...number, errorMessage: '${/a} is no number' } }));
    expect(toMessage(safeParse(validate, { a: canary }))).not.toContain('CANARY');
  });

  test('of params that come from `$data`', () => {
    const schema = object({
      repeatPassword: { const: { $data: '1/password' } },
      to: { minimum: { $data: '/from' } },
    });
    const input = { password: canary, repeatPassword: 'x', from: 4711, to: 1 };
    const expected = [
      { code: 'must_match', path: ['repeatPassword'], params: { other: ['password'] } },
      { code: 'must_be_greater', path: ['to'], params: { other: ['from'], inclusive: true } },
    ];
    expect(safeParse(compile(schema, { $data: true }), input).issues).toMatchObject(expected);
    expect(toIssues(errorsOf(schema, input, { $data: true, verbose: true }))).toMatchObject(
      expected,
    );
    expect(toMessage(errorsOf(schema, input, { $data: true }))).not.toContain('CANARY');
  });
});

test('detection is strict, and leaves the errors as they are', () => {
  const validate = compile({ anyOf: [number, text], errorMessage: 'No' });
  void validate(true);
  const before = structuredClone(validate.errors);
  expect(toIssues(JSON.parse(JSON.stringify(before)))).toEqual(toIssues(validate.errors));
  expect(validate.errors).toEqual(before);
  const others = [
    validate,
    new AggregateError([new Error('down')]),
    Object.assign(new Error('bad'), { validation: validate.errors }),
    z.string().safeParse(1).error?.issues,
  ];
  expect(others.map((source) => ajvAdapter.extract(source))).toEqual(others.map(() => undefined));
});

describe('the parse wrappers', () => {
  test('give the typed value, coerced where Ajv coerces', () => {
    const value = parse(new Ajv({ coerceTypes: true }).compile<number>(number), '1');
    expectTypeOf(value).toEqualTypeOf<number>();
    expect(value).toBe(1);
  });

  test('know an exact length, and the message of a field that is missing', () => {
    const fields = { pin: { minLength: 4, maxLength: 4 }, name: { errorMessage: 'Enter a name' } };
    const validate = compile(object(fields, { required: ['name'] }));
    expect(toMessage(safeParse(validate, { pin: '1' }))).toBe(
      'name: Enter a name; pin: Must be exactly 4 characters',
    );
  });

  test('suggest a key from the schema', () => {
    const validate = compile(object({ colour: text }, { additionalProperties: false }));
    expect(safeParse(validate, { color: 1 }).issues).toMatchObject([
      { code: 'unknown_key', path: ['color'], params: { suggestion: 'colour' } },
    ]);
  });

  test('run an $async function once, and let its exceptions through', async () => {
    const outage = new Error('down');
    const seen: unknown[] = [];
    const validate = new Ajv()
      .addKeyword({
        keyword: 'free',
        async: true,
        validate(_schema: unknown, name: unknown) {
          seen.push(name);
          return name === 'down' ? Promise.reject(outage) : Promise.resolve(name === 'new');
        },
      })
      .compile<string>({ $async: true, type: 'string', free: true });
    const name = await parseAsync(validate, 'new');
    expectTypeOf(name).toEqualTypeOf<string>();
    expect((await safeParseAsync(validate, 'old')).issues).toMatchObject([{ code: 'invalid' }]);
    await expect(parseAsync(validate, 'down')).rejects.toBe(outage);
    expect(() => parse(validate, 'new')).toThrow(/parseAsync/);
    expect(seen).toEqual([name, 'old', 'down']);
    expect(await Promise.resolve(validate(1)).catch(isValidationFailure)).toBe(true);
  });
});

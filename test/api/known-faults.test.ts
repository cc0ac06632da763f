import {
  createIssue,
  labelsFrom,
  parsePath,
  safeParse,
  toErrorObject,
  toErrorTree,
  toFieldErrors,
  toIssues,
  toMessage,
  toReport,
} from 'plainfault';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { z as z3 } from 'zod3';

/** The message from the native error with the input, once it is clear that the wrapper agrees. */
function messageOf(schema: z.ZodType | z3.ZodTypeAny | v.GenericSchema, input: unknown) {
  const native = 'safeParse' in schema ? schema.safeParse(input) : v.safeParse(schema, input);
  const message = toMessage(native, { input });
  expect(toMessage(safeParse(schema, input))).toBe(message);
  return message;
}

describe('unions', () => {
  const deliveries = [
    z.union([
      z.object({ via: z.literal('post'), zip: z.string() }),
      z.object({ via: z.literal('locker'), box: z.number() }),
    ]),
    z3.union([
      z3.object({ via: z3.literal('post'), zip: z3.string() }),
      z3.object({ via: z3.literal('locker'), box: z3.number() }),
    ]),
    v.union([
      v.object({ via: v.literal('post'), zip: v.string() }),
      v.object({ via: v.literal('locker'), box: v.number() }),
    ]),
  ];

  test.each(deliveries)('an object union reports the branch that was meant (%#)', (schema) => {
    expect(messageOf(schema, { via: 'locker' })).toBe('box: Must be provided');
    expect(messageOf(schema, { via: 'post' })).toBe('zip: Must be provided');
    expect(messageOf(schema, { via: 'locker', box: 'x' })).toBe('box: Must be a number');
    expect(messageOf(schema, { via: 'drone' })).toBe('via: Must be "post" or "locker"');
    expect(messageOf(schema, {})).toBe('via: Must be provided');
    expect(messageOf(schema, 1)).toBe('Must be a group of fields');
  });

  test.each([
    z.object({ id: z.union([z.number(), z.uuid()], { error: 'Give a number or a UUID' }) }),
    z3.object({
      id: z3.union([z3.number(), z3.string().uuid()], {
        errorMap: () => ({ message: 'Give a number or a UUID' }),
      }),
    }),
    v.object({
      id: v.union([v.number(), v.pipe(v.string(), v.uuid())], 'Give a number or a UUID'),
    }),
  ])('a message on the union is kept (%#)', (schema) => {
    expect(messageOf(schema, { id: true })).toBe('id: Give a number or a UUID');
  });

  test.each([
    z.discriminatedUnion('op', [
      z.object({ op: z.literal('add') }),
      z.object({ op: z.literal('drop') }),
    ]),
    z3.discriminatedUnion('op', [
      z3.object({ op: z3.literal('add') }),
      z3.object({ op: z3.literal('drop') }),
    ]),
    v.variant('op', [v.object({ op: v.literal('add') }), v.object({ op: v.literal('drop') })]),
  ])('a bad tag names the good ones (%#)', (schema) => {
    expect(messageOf(schema, { op: 'move' })).toBe('op: Must be "add" or "drop"');
    expect(messageOf(schema, {})).toBe('op: Must be provided');
  });
});

describe('paths', () => {
  test('field maps keep the whole path', () => {
    const schema = z.object({
      ship: z.object({ city: z.string().min(2), zip: z.string().min(2) }),
    });
    const { fieldErrors } = toFieldErrors(schema.safeParse({ ship: { city: '', zip: '' } }));
    expect(Object.keys(fieldErrors)).toEqual(['ship.city', 'ship.zip']);
  });

  test('each unknown key is named and placed', () => {
    const input = { color: 1, qty: 2 };
    for (const schema of [z.strictObject({}), z3.object({}).strict()]) {
      expect(messageOf(schema, input)).toBe(
        'color: Is not a known field; qty: Is not a known field',
      );
    }
  });

  test('a key with a dot does not collide with a nested path', () => {
    const schema = z.object({ 'db.port': z.number(), db: z.object({ port: z.number() }) });
    const { fieldErrors } = toFieldErrors(schema.safeParse({ 'db.port': 'x', db: { port: 'x' } }));
    expect(Object.keys(fieldErrors).map((key) => parsePath(key))).toEqual([
      ['db.port'],
      ['db', 'port'],
    ]);
  });

  test('an issue with no path has a place of its own', () => {
    const schema = v.pipe(
      v.object({ a: v.number(), b: v.number() }),
      v.check(({ a, b }) => a < b),
    );
    expect(toFieldErrors(v.safeParse(schema, { a: 2, b: 1 }))).toEqual({
      formErrors: ['Does not meet the requirements'],
      fieldErrors: {},
    });
  });

  test.each(['toString', 'constructor', '__proto__', '_errors', 'errors', 'fields'])(
    '%s is an ordinary key',
    (key) => {
      const issues = [
        createIssue({ path: [key], message: 'No' }),
        createIssue({ path: [key, key], message: 'Nor' }),
      ];
      const options = { labels: {}, fieldMessages: {}, messages: {} };
      expect(Object.entries(toFieldErrors(issues, options).fieldErrors)).toEqual([
        [key, ['No']],
        [`${key}.${key}`, ['Nor']],
      ]);
      expect(JSON.stringify(toErrorTree(issues))).toBe(
        `{"errors":[],"fields":{"${key}":{"errors":["No"],"fields":{"${key}":{"errors":["Nor"]}}}}}`,
      );
      expect(toReport(issues)).toBe(`✖ ${key}\n  No\n✖ ${key}.${key}\n  Nor`);
    },
  );

  test('a record may have a key named toString', () => {
    expect(messageOf(z.record(z.string(), z.number()), { toString: 'x' })).toBe(
      'toString: Must be a number',
    );
  });
});

test('a bigint bound is JSON-safe', () => {
  const result = z.object({ wei: z.coerce.bigint().min(10n) }).safeParse({ wei: '1' });
  expect(JSON.stringify(toErrorObject(result))).toContain('"params":{"min":"10","inclusive":true}');
});

test('an error has a readable message beside its issues', () => {
  const { message, issues } = toErrorObject(
    z.object({ qty: z.number(), sku: z.string() }).safeParse({ qty: 'x', sku: 1 }),
  );
  expect(message).toBe('qty: Must be a number; sku: Must be text');
  expect(issues).toHaveLength(2);
});

test('a rejected value is in no output', () => {
  const result = v.safeParse(v.object({ DB_URL: v.pipe(v.string(), v.url()) }), {
    DB_URL: 'FAKE-SECRET',
    other: 'FAKE-SIBLING',
  });
  expect(toMessage(result)).toBe('DB_URL: Must be a URL');
  expect(JSON.stringify(toErrorObject(result))).not.toContain('FAKE');
});

test('a missing field is not a type error', () => {
  const schema = z.object({ title: z.string() });
  expect([{}, { title: 1 }].map((input) => toIssues(schema.safeParse(input))[0]?.code)).toEqual([
    'required',
    'invalid_type',
  ]);
});

test('a title in the schema labels the field', () => {
  const schema = z.object({ dob: z.string().min(4).meta({ title: 'Date of birth' }) });
  expect(toMessage(schema.safeParse({ dob: '' }), { labels: labelsFrom(schema) })).toBe(
    'Date of birth: Must be at least 4 characters',
  );
});

test('Standard Schema results have portable codes', async () => {
  for (const schema of [
    z.string().min(3),
    z3.string().min(3),
    v.pipe(v.string(), v.minLength(3)),
  ]) {
    expect(toIssues(await schema['~standard'].validate('a'))).toMatchObject([
      { code: 'too_short', params: { min: 3 } },
    ]);
  }
});

test('a repeated mistake is one line with a count', () => {
  const input = Array.from({ length: 5000 }, () => ({ qty: 'x' }));
  expect(messageOf(z.array(z.object({ qty: z.number() })), input)).toBe(
    '[0].qty, [1].qty, [2].qty, …: Must be a number (5,000 times)',
  );
});

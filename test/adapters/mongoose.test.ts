import mongoose, { Mongoose, Schema } from 'mongoose';
import { safeParse, safeParseAsync, toIssues, toMessage, type Issue } from 'plainfault';
import { describe, expect, test } from 'vitest';
import { thrownBy } from '../support/thrown-by.js';
import { isVague } from '../support/vague.js';

const { Types } = Schema;

type Thing = Record<string, unknown>;

/** No model here has a connection: validating and casting need none. */
function modelOf(definition: object, options?: { strict: 'throw' }) {
  const unconnected = { autoCreate: false, autoIndex: false, bufferCommands: false };
  const schema = new Schema<Thing>(definition, { ...unconnected, ...options });
  return new Mongoose().model<Thing>('Thing', schema);
}

function errorOf(definition: object, input: object): Promise<unknown> {
  const Model = modelOf(definition);
  return new Model(input).validate().catch((error: unknown) => error);
}

const issuesOf = async (field: unknown, value: unknown): Promise<Issue[]> =>
  toIssues(await errorOf({ field }, { field: value }));

type Row = readonly [
  options: (message?: string) => object,
  value: unknown,
  code: string,
  params?: object,
];

const worded = (argument: unknown, message?: string) => (message ? [argument, message] : argument);
const day = new Date('2030-01-02');

// prettier-ignore
const VALIDATORS: Record<string, Row> = {
  'general.default': [(message) => ({ type: String, validate: { validator: /^\d{5}$/, message } }), 'x', 'pattern_mismatch', { pattern: '^\\d{5}$' }],
  'general.required': [(message) => ({ type: String, required: worded(true, message) }), undefined, 'required'],
  'general.allowNull': [() => ({ type: String, allowNull: false }), null, 'forbidden_value', { forbidden: [null] }],
  'Number.min': [(message) => ({ type: Number, min: worded(2, message) }), 1, 'too_small', { min: 2, inclusive: true }],
  'Number.max': [(message) => ({ type: Number, max: worded(2, message) }), 3, 'too_big', { max: 2, inclusive: true }],
  'Number.enum': [(message) => ({ type: Number, enum: { values: [1, 2], message } }), 3, 'invalid_value', { allowed: [1, 2] }],
  'Date.min': [(message) => ({ type: Date, min: worded('2030-01-02', message) }), '2020-01-01', 'too_early', { min: day.toISOString() }],
  'Date.max': [(message) => ({ type: Date, max: worded(day, message) }), '2040-01-01', 'too_late', { max: day.toISOString() }],
  'String.enum': [(message) => ({ type: String, enum: { values: ['b', 'c'], message } }), 'x', 'invalid_value', { allowed: ['b', 'c'] }],
  'String.match': [(message) => ({ type: String, match: worded(/^\d{5}$/, message) }), 'x', 'pattern_mismatch', { pattern: '^\\d{5}$' }],
  'String.minlength': [(message) => ({ type: String, minLength: worded(2, message) }), 'x', 'too_short', { min: 2 }],
  'String.maxlength': [(message) => ({ type: String, maxLength: worded(2, message) }), 'x'.repeat(40), 'too_long', { max: 2 }],
};

const messageKeys = Object.entries(
  mongoose.Error.messages as Record<string, object | null>,
).flatMap(([type, messages]) => Object.keys(messages ?? {}).map((name) => `${type}.${name}`));

test("the table has each of Mongoose's messages", () => {
  expect(Object.keys(VALIDATORS).sort()).toEqual(messageKeys.sort());
});

test.each(Object.entries(VALIDATORS))(
  '%s has a code of its own, and our words',
  async (_key, [options, value, code, params = {}]) => {
    const issues = await issuesOf(options(), value);
    expect(issues).toMatchObject([{ code, params, path: ['field'] }]);
    expect(issues.filter((issue) => isVague(issue) || issue.authored)).toEqual([]);
  },
);

// `allowNull` takes no message.
test.each(Object.entries(VALIDATORS).filter(([key]) => key !== 'general.allowNull'))(
  "%s keeps an author's message",
  async (_key, [options, value, code]) => {
    const issues = await issuesOf(options('Path `{PATH}` needs a look.'), value);
    expect(issues).toMatchObject([{ code, message: 'Path `field` needs a look.' }]);
  },
);

const wrongType = (type: string) => ({ code: 'invalid_type', params: { expected: [type] } });

// prettier-ignore
test.each<[string, unknown, unknown, object]>([
  ['String', String, { a: 1 }, wrongType('string')],
  ['Number', Number, 'x', wrongType('number')],
  ['Double', Types.Double, 'x', wrongType('number')],
  ['Decimal128', Types.Decimal128, 'x', wrongType('number')],
  ['BigInt', BigInt, 'x', wrongType('bigint')],
  ['Boolean', Boolean, 'x', wrongType('boolean')],
  ['Date', Date, 'x', wrongType('date')],
  ['Buffer', Buffer, true, wrongType('binary')],
  ['Map', Map, 1, wrongType('object')],
  ['a subdocument', new Schema({}), 1, wrongType('object')],
  ['Int32, of text', Types.Int32, 'x', wrongType('number')],
  ['Int32, of a fraction', Types.Int32, 1.5, { code: 'not_integer' }],
  ['Int32, of a large number', Types.Int32, 2 ** 31, { code: 'too_big', params: { max: 2 ** 31 - 1 } }],
  ['ObjectId', Types.ObjectId, 'x', { code: 'invalid_format', params: { format: 'mongo_id' } }],
  ['UUID', Types.UUID, 'x', { code: 'invalid_format', params: { format: 'uuid' } }],
])('a failed cast to %s says what is wanted', async (_name, type, value, expected) => {
  const issues = await issuesOf(type, value);
  expect(issues).toMatchObject([{ ...expected, path: ['field'] }]);
  expect(issues.filter((issue) => isVague(issue) || issue.authored)).toEqual([]);
});

const row = modelOf({ qty: { type: Number, min: 1 } }, { strict: 'throw' }).schema;
const lines = (issues: Issue[]) => issues.map((issue) => toMessage([issue])).sort();

test('paths go through subdocuments, lists and maps', async () => {
  const definition = {
    bill: { zip: { type: String, required: true } },
    first: row,
    rows: [row],
    grid: { type: [[Number]], required: true },
    stock: { type: Map, of: Number },
  };
  const input = {
    first: { qty: 0 },
    rows: [{}, { qty: 'x' }],
    grid: [[1], [2, 'x']],
    stock: { 7: 'x' },
  };
  expect(lines(toIssues(await errorOf(definition, input), { input }))).toEqual([
    'bill.zip: Must be provided',
    'first.qty: Must be at least 1',
    'grid[1][1]: Must be a number',
    'rows[1].qty: Must be a number',
    'stock["7"]: Must be a number',
  ]);
});

test('the input tells which subdocument of a list could not be cast', async () => {
  const input = { a: [{}, 5], b: 5, c: [{}, { size: 1 }] };
  const error = await errorOf({ a: [row], b: [row], c: [row] }, input);
  expect(lines(toIssues(error, { input }))).toEqual([
    'a[1]: Must be a group of fields',
    'b: Must be a list',
    'c[1].size: Is not a known field',
  ]);
});

test('the errors that Mongoose throws alone are sources', () => {
  const Model = modelOf({ age: Number, bill: { zip: String } }, { strict: 'throw' });
  const query = Model.find({ age: 'x' });
  expect(toMessage(thrownBy(() => query.cast(Model)))).toBe('age: Must be a number');
  expect(toMessage(thrownBy(() => new Model({ size: 1 })))).toBe('size: Is not a known field');
  expect(toMessage(thrownBy(() => new Model({ bill: 1 })))).toBe('bill: Must be a group of fields');
});

test('an error that came through JSON is a source', async () => {
  const definition = { age: { type: Number, min: 18 }, born: { type: Date, min: day }, id: Number };
  const error = await errorOf(definition, { age: 1, born: 0, id: 'x' });
  expect(toIssues(JSON.parse(JSON.stringify(error)))).toEqual(toIssues(error));
});

test("an app's own checks keep their words and their kind", async () => {
  const Model = modelOf({
    a: { type: String, validate: () => false },
    b: { type: String, validate: { validator: () => false, type: 'unique', message: 'Is taken' } },
    c: { type: String, validate: () => Promise.reject(new Error('Is unknown')) },
  });
  const thing = new Model({ a: 'x', b: 'x', c: 'x' });
  thing.invalidate('d', 'Is too early', 1, 'min');
  // Mongoose declares a class for this argument that does not exist when it runs.
  thing.invalidate('e', new Error('Is locked') as never);
  const issues = toIssues(await thing.validate().catch((error: unknown) => error));
  expect(lines(issues)).toEqual([
    'a: Does not meet the requirements',
    'b: Is taken',
    'c: Is unknown',
    'd: Is too early',
    'e: Is locked',
  ]);
  expect(issues.find(({ path }) => path[0] === 'b')?.params).toEqual({ key: 'unique' });
});

test.each<[string, object, unknown]>([
  [
    'a bare word',
    { type: String, enum: { values: ['a'], message: '{VALUE} is not sold' } },
    'milk',
  ],
  ['a number', { type: Number, min: [9000, '{VALUE} is not sold'] }, 8123],
  ['cut short', { type: String, maxLength: [2, '{VALUE} is not sold'] }, 'milk '.repeat(9)],
  ['a date', { type: Date, min: [day, '{VALUE} is not sold'] }, '2020-01-01'],
  ['an object', { type: Number, cast: '{VALUE} is not sold' }, { kind: 'milk' }],
])("the value in an author's message is not shown: %s", async (_name, field, value) => {
  expect(toMessage(await issuesOf(field, value))).toBe('field: [redacted] is not sold');
});

describe('a model', () => {
  const Model = modelOf({
    name: { type: String, maxLength: 3 },
    age: { type: Number, min: 18 },
    ids: [Number],
  });
  const input = { name: 'CANARY'.repeat(9), age: 1, ids: [1, 'CANARY'] };
  const expected = [
    'age: Must be at least 18',
    'ids[1]: Must be a number',
    'name: Must be at most 3 characters',
  ];

  test('runs in the async wrappers, as `Model.validate` does', async () => {
    expect(lines((await safeParseAsync(Model, input)).issues ?? [])).toEqual(expected);
    expect((await safeParseAsync(Model, { age: '20' })).data).toEqual({ age: 20 });
    expect(() => safeParse(Model, input)).toThrow('use safeParseAsync');
  });

  test('blames a subdocument or a map only for its own faults', async () => {
    const stock = { type: Map, of: { type: Number, required: true } };
    const Order = modelOf({ first: row, stock, prices: stock });
    const order = { first: { qty: 'x' }, stock: { pen: 'x' }, prices: ['"CANARY"\n'] };
    expect(lines((await safeParseAsync(Order, order)).issues ?? [])).toEqual([
      'first.qty: Must be a number',
      'prices: Must be a group of fields',
      'stock.pen: Must be a number',
    ]);
  });

  test('takes validatorOptions', async () => {
    const validatorOptions = { pathsToSkip: ['age'] };
    expect((await safeParseAsync(Model, { age: 1 }, { validatorOptions })).success).toBe(true);
  });

  test('gives only text as a Standard Schema, whose defaults are read all the same', async () => {
    const issues = toIssues(await Model['~standard'].validate(input));
    expect(lines(issues)).toEqual(expected);
  });
});

import type { SchemaValidateFunction } from 'ajv';
import ajvErrors from 'ajv-errors';
import ajvFormats from 'ajv-formats';
import { fullFormats } from 'ajv-formats/dist/formats.js';
import { Ajv2019 } from 'ajv/dist/2019.js';
import { Ajv2020, str, type AnySchemaObject } from 'ajv/dist/2020.js';
import { Ajv as Jtd } from 'ajv/dist/jtd.js';
import { safeParse, toIssues, toMessage } from 'plainfault';
import { describe, expect, test } from 'vitest';
import { isVague } from '../support/vague.js';

const OPTIONS = {
  allErrors: true,
  strict: false,
  meta: false,
  validateSchema: false,
  $data: true,
  discriminator: true,
};
const [latest, older] = [new Ajv2020(OPTIONS), new Ajv2019(OPTIONS)];
for (const each of [latest, older]) ajvErrors(ajvFormats(each));

const compile = (schema: AnySchemaObject) =>
  ('additionalItems' in schema ? older : latest).compile(schema);
const text = { type: 'string' };
const number = { type: 'number' };
const date = { ...text, format: 'date' };

// prettier-ignore
const FAILURES: Record<string, [value: unknown, input: unknown, beside?: object]> = {
  type: ['string', 1], const: ['a', 1], enum: [['a', 'b'], 1], not: [{ const: 1 }, 1],
  maximum: [1, 2], minimum: [3, 2], exclusiveMaximum: [2, 2], exclusiveMinimum: [2, 2], multipleOf: [2, 3],
  maxLength: [1, 'ab'], minLength: [3, 'ab'], pattern: ['^\\d{5}$', 'a'], format: ['email', 'a'],
  formatMaximum: ['2030-01-01', '2031-01-01', date], formatExclusiveMaximum: ['2030-01-01', '2031-01-01', date],
  formatMinimum: ['2030-01-01', '2029-01-01', date], formatExclusiveMinimum: ['2030-01-01', '2029-01-01', date],
  maxItems: [1, [1, 2]], minItems: [1, []], uniqueItems: [true, [1, 1]], contains: [{ const: 'main' }, []],
  minContains: [2, [1], { contains: number }], maxContains: [1, [1, 2], { contains: number }],
  items: [false, [1, 2], { prefixItems: [{}] }], additionalItems: [false, [1, 2], { items: [{}] }], unevaluatedItems: [false, [1]],
  maxProperties: [0, { a: 1 }], minProperties: [1, {}], required: [['a'], {}], propertyNames: [{ minLength: 2 }, { a: 1 }],
  additionalProperties: [false, { a: 1 }], unevaluatedProperties: [false, { a: 1 }],
  dependencies: [{ a: ['b'] }, { a: 1 }], dependentRequired: [{ a: ['b'] }, { a: 1 }],
  anyOf: [[text, number], true], oneOf: [[{ required: ['a'] }, { required: ['b'] }], { a: 1, b: 1 }],
  if: [number, 1, { then: { minimum: 2 } }],
  discriminator: [{ propertyName: 'op' }, { op: 'b' }, { type: 'object', required: ['op'], oneOf: [{ properties: { op: { const: 'a' } } }] }],
};
const NEVER_FAILS_ITSELF =
  /^(?:\$|(?:id|nullable|allOf|then|else|(?:p|patternP)roperties|prefixItems|dependentSchemas|errorMessage)$)/;
const keywords = Object.keys({ ...latest.RULES.all, ...older.RULES.all }).filter(
  (name) => !NEVER_FAILS_ITSELF.test(name),
);

describe.each(keywords)('the keyword %s', (keyword) => {
  const [value, input, beside] = FAILURES[keyword] ?? [];
  const schema = { ...beside, [keyword]: value };

  test('is reworded, and says what to do', () => {
    const { issues = [] } = safeParse(compile(schema), input);
    expect(issues).toHaveLength(1);
    expect(issues.filter((issue) => isVague(issue) || issue.authored)).toEqual([]);
  });

  test("keeps its author's message", () => {
    const { issues } = safeParse(compile({ ...schema, errorMessage: 'Look again' }), input);
    expect(issues).toMatchObject([{ message: 'Look again', authored: true }]);
  });
});

const TAKES_ANYTHING = ['float', 'double', 'password', 'binary'];

test.each(Object.keys(fullFormats).filter((name) => !TAKES_ANYTHING.includes(name)))(
  'the format %s is named',
  (format) => {
    const { issues = [] } = safeParse(
      compile({ format }),
      format.startsWith('int') ? 0.5 : '( \\{',
    );
    expect(issues.map(isVague)).toEqual([false]);
  },
);

const has = (...required: string[]) => ({ required });
const other = (name: string) => ({ $data: `1/${name}` });

// prettier-ignore
test.each<[AnySchemaObject, unknown, string]>([
  [{ not: has('old') }, { old: 1 }, 'old: Must be left out'],
  [{ not: has('a', 'b') }, { a: 1, b: 1 }, 'b: Cannot be given together with a'],
  [{ not: { anyOf: [has('a'), has('b')] } }, { b: 1 }, 'b: Must be left out'],
  [{ allOf: [{ not: has('a') }, { not: has('b') }] }, { a: 1 }, 'a: Must be left out'],
  [{ not: { $ref: '#/$defs/old' }, $defs: { old: has('old') } }, { old: 1 }, 'old: Must be left out'],
  [{ not: { ...has('a'), properties: { a: { minimum: 1 } } } }, { a: 1 }, 'Must be a different value'],
  [{ not: { properties: { role: { const: 'root' } } } }, { role: 'root' }, 'role: Must not be "root"'],
  [{ not: { pattern: '\\s' } }, 'a b', 'Must not contain spaces'],
  [{ not: { contains: { const: 'x' } } }, ['x'], 'Must not contain "x"'],
  [{ dependentSchemas: { a: { not: has('b') } } }, { a: 1, b: 1 }, 'b: Cannot be given together with a'],
  [{ dependentSchemas: { cert: has('key') } }, { cert: 1 }, 'key: Must be provided when cert is given'],
  [{ oneOf: [has('file'), has('url')] }, { file: 1, url: 1 }, 'url: Cannot be given together with file'],
  [{ contains: { const: 'main' } }, ['a'], 'Must contain "main"'],
  [{ patternProperties: { '^[a-z]+$': text }, additionalProperties: false }, { A: '' }, 'A (field name): Must contain only lowercase letters (a-z)'],
  [{ properties: { a: {} }, patternProperties: { '^x-': text }, additionalProperties: false }, { b: '' }, 'b: Is not a known field'],
  [{ pattern: '^\\p{L}+$' }, '1', 'Must contain only letters'],
  [{ format: 'int32' }, 2 ** 31, 'Must be at most 2,147,483,647'],
  [{ properties: { to: { exclusiveMaximum: other('limit') } } }, { limit: 4, to: 9 }, 'to: Must be less than limit'],
  [{ properties: { next: { not: { const: other('last') } } } }, { last: 'x', next: 'x' }, 'next: Must be different from last'],
])('%j says why it fails', (schema, input, message) => {
  expect(toMessage(safeParse(compile(schema), input))).toBe(message);
});

describe("authors' words", () => {
  const withErrors: SchemaValidateFunction = (_schema, data: string) => {
    withErrors.errors = [{ message: `The code ${data} is taken` }];
    return false;
  };
  const ajv = new Ajv2020(OPTIONS)
    .addKeyword({ keyword: 'even', validate: () => false, error: { message: 'Must be even' } })
    .addKeyword({
      keyword: 'within',
      validate: () => false,
      error: { message: ({ schemaCode }) => str`Stay within ${schemaCode}` },
    })
    .addKeyword({ keyword: 'free', validate: withErrors })
    .addKeyword({ keyword: 'silent', validate: () => false })
    .addKeyword({ keyword: 'adult', macro: () => ({ minimum: 18 }) });

  test.each<[AnySchemaObject, unknown, string]>([
    [{ even: true }, 1, 'Must be even'],
    [{ within: 5 }, 9, 'Stay within 5'],
    [{ free: true }, 'CANARY-1', 'The code [redacted] is taken'],
    [{ silent: true }, 1, 'Is not an accepted value'],
    [{ adult: true }, 1, 'Must be at least 18'],
  ])('of the custom keyword in %j', (schema, input, message) => {
    const validate = ajv.compile(schema);
    expect(toMessage(safeParse(validate, input))).toBe(message);
    expect(toMessage(validate.errors, { input })).toBe(message);
  });

  const message = 'Password is too short';
  test.each([
    [{ errorMessage: message }, {}],
    [{ errorMessage: { minLength: message } }, {}],
    [{}, { errorMessage: { properties: { password: message } } }],
  ])('are not scrubbed when they stand in the schema: %j %j', (inField, inParent) => {
    const validate = compile({
      properties: { password: { minLength: 8, ...inField } },
      ...inParent,
    });
    expect(safeParse(validate, { password: 'Pass' }).issues).toMatchObject([{ message }]);
  });
});

describe('JSON Type Definitions', () => {
  const jtd = new Jtd({ allErrors: true, meta: false, validateSchema: false });
  const step = {
    discriminator: 'op',
    mapping: { add: { properties: { n: text } }, drop: { properties: {} } },
  };

  // prettier-ignore
  test.each<[AnySchemaObject, unknown, string]>([
    [{ properties: { a: {} } }, { a: 1, b: 1 }, 'b: Is not a known field'],
    [{ optionalProperties: { values: { properties: { a: text } } } }, { values: {} }, 'values.a: Must be provided'],
    [{ properties: {}, nullable: true }, 1, 'Must be a group of fields'],
    [{ elements: text }, 1, 'Must be a list'],
    [{ elements: { type: 'float32' } }, ['x'], '[0]: Must be a number'],
    [{ values: { type: 'boolean' } }, { 1: 1 }, '["1"]: Must be true or false'],
    [{ type: 'uint8' }, 256, 'Must be at most 255'],
    [{ type: 'uint8' }, -1, 'Must be at least 0'],
    [{ type: 'int8' }, -129, 'Must be at least -128'],
    [{ ref: 'n', definitions: { n: { type: 'int8' } } }, 1.5, 'Must be a whole number'],
    [{ type: 'timestamp' }, 'x', 'Must be a date and time with a time zone, like 2030-12-31T14:30:00+01:00'],
    [{ enum: ['a', 'b'] }, 'c', 'Must be "a" or "b"'],
    [step, {}, 'op: Must be provided'],
    [step, { op: 'add', m: 1 }, 'n: Must be provided; m: Is not a known field'],
    [{ metadata: { union: [text, { type: 'boolean' }] } }, 1, 'Must be text, true, or false'],
    [{ metadata: { union: [text, { properties: { a: text } }] } }, {}, 'a: Must be provided'],
  ])('%j with %j', (schema, input, message) => {
    const validate = jtd.compile(schema);
    const { issues } = safeParse(validate, input);
    expect(toMessage(issues)).toBe(message);
    expect(toIssues(validate.errors, { input })).toEqual(issues);
  });

  test('the schema gives the tags and the optional keys', () => {
    expect(toMessage(safeParse(jtd.compile(step), { op: 'dorp' }))).toBe(
      'op: Must be "add" or "drop". Did you mean "drop"?',
    );
    expect(
      safeParse(jtd.compile({ optionalProperties: { colour: {} } }), { color: 1 }).issues,
    ).toMatchObject([{ code: 'unknown_key', path: ['color'], params: { suggestion: 'colour' } }]);
  });
});

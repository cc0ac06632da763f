import { format, Validator, type Schema, type SchemaDraft } from '@cfworker/json-schema';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { isValidationFailure, toIssues, toMessage } from 'plainfault';
import { expect, test } from 'vitest';
import { isVague } from '../support/vague.js';

const outputOf = (schema: Schema | boolean, input: unknown, draft: SchemaDraft = '2020-12') =>
  new Validator(structuredClone(schema), draft, false).validate(input);

const ajv = new Ajv2020({ allErrors: true, strict: false });
const S: Schema = { type: 'string' };
const N: Schema = { type: 'number' };

// prettier-ignore
test.each<[string, Schema | boolean, unknown]>([
  ['several types', { type: ['string', 'boolean'] }, 1],
  ['a constant', { const: { a: ['b"'] } }, 1],
  ['an enum', { enum: ['fast', 'slow'] }, 'fsat'],
  ['keys that need escapes', { properties: { 'a/b ~é#%': { required: ['c"d'] } } }, { 'a/b ~é#%': {} }],
  ['keys named as keywords', { properties: { contains: { properties: { if: S, items: S } }, anyOf: S } }, { contains: { if: 1, items: 1 }, anyOf: 1 }],
  ['counts of keys', { properties: { a: { minProperties: 1 }, b: { maxProperties: 0 } } }, { a: {}, b: { c: 1 } }],
  ['bounds in exponents', { items: { minimum: -1e-7, exclusiveMaximum: 1e21 } }, [-1, 1e22]],
  ['a dependency', { dependentRequired: { cert: ['key'] } }, { cert: 1 }],
  ['a dependent schema', { dependentSchemas: { cert: { properties: { key: S } } } }, { cert: 1, key: 1 }],
  ['allOf', { allOf: [{ required: ['a'] }, { required: ['b'] }] }, {}],
  ['then', { if: { required: ['a'] }, then: { required: ['b'] } }, { a: 1 }],
  ['else', { if: { required: ['a'] }, else: { required: ['c'] } }, {}],
  ['keys by pattern', { patternProperties: { '^\\d/?$': N } }, { 7: 'x' }],
  ['unknown keys', { additionalProperties: false }, { a: 1, b: 1 }],
  ['unevaluated keys', { allOf: [{ properties: { a: N } }], unevaluatedProperties: false }, { a: 1, b: 1 }],
  ['several items too many, twice', { items: { prefixItems: [N], items: false } }, [[1, 2, 3], [1, 2]]],
  ['the schema false', false, 1],
  ['one of several fields', { anyOf: [{ required: ['file'] }, { required: ['url'] }] }, {}],
  ['unions side by side', { items: { anyOf: [S, { type: 'boolean' }] } }, [1, 'a', 2]],
  ['a union behind references', { $defs: { s: S, u: { oneOf: [{ $ref: '#/$defs/s' }, N] } }, properties: { a: { $ref: '#/$defs/u' } } }, { a: true }],
  ['two branches that both fit', { oneOf: [N, { minimum: 0 }, S] }, 1],
])('%s: the same issues as from Ajv', (_name, schema, input) => {
  const validate = ajv.compile(schema);
  expect(validate(input)).toBe(false);
  const output = outputOf(schema, input);
  const expected = new Set(toIssues(validate.errors, { input }));
  expect(new Set(toIssues(output, { input }))).toEqual(expected);
  expect(toIssues(output.errors)).toEqual(toIssues(output));
});

test.each<[Schema, object]>([
  [{}, {}],
  [{ minContains: 2 }, { min: 2 }],
  [{ minContains: 9 }, { min: 9 }],
])('`contains` with %o blames the list, and none of its items', (counts, params) => {
  expect(toIssues(outputOf({ contains: S, ...counts }, [1, 2]))).toMatchObject([
    { code: 'missing_item', path: [], params },
  ]);
});

test("draft 4's exclusive bounds stay exclusive", () => {
  const schema = { minimum: 0, exclusiveMinimum: true, maximum: 5 };
  const messages = [0, 6].map((input) => toMessage(outputOf(schema, input, '4')));
  expect(messages).toEqual(['Must be more than 0', 'Must be at most 5']);
});

test.each(Object.keys(format))('the format %s is named', (name) => {
  const issues = toIssues(outputOf({ format: name }, '{( \\'));
  expect(issues).toMatchObject([{ code: 'invalid_format' }]);
  expect(issues.filter(isVague)).toEqual([]);
});

test('a success holds no issues', () => {
  const output = outputOf(N, 1);
  expect([toIssues(output), isValidationFailure(output)]).toEqual([[], false]);
});

test('a secret number stays out of a message that is kept', () => {
  const output = outputOf({ properties: { password: { minimum: 99999 } } }, { password: 4711 });
  expect(toMessage(output, { keepMessages: true })).toBe(
    'password: [redacted] is less than 99999.',
  );
});

test("another implementation's nested units keep their paths, and its text is not trusted", () => {
  const unit = (keywordLocation: string, instanceLocation: string, more: object) => ({
    valid: false,
    keywordLocation,
    instanceLocation,
    ...more,
  });
  const output = unit('', '', {
    errors: [
      unit('/items/$ref', '/1', {
        errors: [
          unit('/items/$ref/properties/x/type', '/1/x', { error: '"CANARY" is no number' }),
          unit('/items/$ref/properties/tags/uniqueItems', '/1/tags', { error: 'Has repeats' }),
        ],
      }),
    ],
  });
  expect(toIssues(output)).toMatchObject([
    { code: 'invalid', path: [1, 'x'], params: { vendorCode: '#/items/$ref/properties/x/type' } },
    { code: 'not_unique', path: [1, 'tags'] },
  ]);
  expect(toMessage(output)).not.toContain('CANARY');
});

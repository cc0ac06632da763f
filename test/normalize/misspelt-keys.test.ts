import { Ajv } from 'ajv';
import { type } from 'arktype';
import Joi from 'joi';
import { safeParse, toIssues, toMessage, type Issue, type Schema } from 'plainfault';
import * as s from 'superstruct';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import * as yup from 'yup';
import * as z from 'zod';

const text = z.string();
const paramsOf = (issues: Issue[] = []) => issues.map(({ params }) => params);

// prettier-ignore
describe.each<[string, Schema, Schema?]>([
  ['Zod', z.object({ firstName: text, firstNames: text.optional() }), z.union([z.object({ file: text }), z.object({ url: text })])],
  ['Valibot', v.object({ firstName: v.string(), firstNames: v.optional(v.string()) }), v.union([v.object({ file: v.string() }), v.object({ url: v.string() })])],
  ['ArkType', type({ firstName: 'string', 'firstNames?': 'string' }), type({ file: 'string' }).or({ url: 'string' })],
  ['Joi', Joi.object({ firstName: Joi.string().required(), firstNames: Joi.string() }).unknown(), Joi.object({ file: Joi.string(), url: Joi.string() }).or('file', 'url').unknown()],
  ['Superstruct', s.type({ firstName: s.string(), firstNames: s.optional(s.string()) })],
  ['Ajv', new Ajv({ strict: false }).compile({ required: ['firstName'], properties: { firstNames: {} } }), new Ajv({ strict: false }).compile({ anyOf: [{ required: ['file'] }, { required: ['url'] }] })],
])('%s', (_name, person, source) => {
  test.each(['first_name', 'fristName'])('finds %s', (found) => {
    expect(safeParse(person, { [found]: 'Ada' }).issues).toMatchObject([
      { code: 'required', path: ['firstName'], params: { found } },
    ]);
  });

  test('never blames a key that the schema knows, or one that is not close', () => {
    expect(paramsOf(safeParse(person, { firstNames: 'Ada', name: 'Ada' }).issues)).toEqual([{}]);
  });

  // Superstruct's unions do not show their branches.
  if (!source) return;
  test('takes the branch whose key is misspelt', () => {
    expect(toMessage(safeParse(source, {}))).toBe('Must have file or url');
    expect(toMessage(safeParse(source, { fiel: 'a' }))).toBe('file: Must be provided. Found "fiel" instead');
  });
});

test('Yup finds a misspelling in a row of a list', () => {
  const rows = yup.array(yup.object({ colour: yup.string().required() }));
  expect(toMessage(safeParse(rows, [{ colour: 'red' }, { color: 'red' }]))).toBe(
    '[1].colour: Must be provided. Found "color" instead',
  );
});

test('a strict object keeps both issues, also from the error alone', () => {
  const result = z.strictObject({ colour: text }).safeParse({ color: 'red' });
  expect(paramsOf(toIssues(result))).toEqual([{ found: 'color' }, { suggestion: 'colour' }]);
});

test.each([
  ['firstName', 'first_name', 'first_name'],
  ['url', 'URL', 'URL'],
  ['address1', 'address2', undefined],
  ['path', 'patch', undefined],
  ['userId', '_userId', undefined],
])('without the schema, a missing %s beside %s names %s', (key, given, found) => {
  const input = { [given]: '' };
  const result = z.object({ [key]: text }).safeParse(input);
  expect(paramsOf(toIssues(result, { input }))).toEqual([{ found }]);
});

test('a slip for an optional key is not taken for one of a missing key', () => {
  const schema = z.object({ address1: text, address2: text.optional() });
  expect(paramsOf(safeParse(schema, { adress2: '' }).issues)).toEqual([{}]);
});

test('where any key is taken, a misspelt one is known by its value', () => {
  const schema = z.object({ version: z.number().optional() }).catchall(z.object({}));
  expect(toMessage(safeParse(schema, { verison: 1 }))).toBe(
    'verison: Is not a known field. Did you mean "version"?',
  );
  expect(toMessage(safeParse(schema, { verison: true }))).toBe(
    'verison: Must be a group of fields',
  );
});

test('the search stops after the first misses and the first keys', () => {
  const rows = Array.from({ length: 1000 }, () => ({ color: '' }));
  const table = z.array(z.object({ colour: text }));
  const foundIn = (input: object[]) =>
    paramsOf(safeParse(table, input).issues).filter((params) => 'found' in params);
  expect(foundIn(rows)).toHaveLength(1000);
  expect(foundIn([...Array.from({ length: 20 }, () => ({})), ...rows])).toEqual([]);

  const wide = { ...Object.fromEntries(rows.map((_, at) => [`key${String(at)}`, ''])), color: '' };
  expect(paramsOf(safeParse(z.object({ colour: text }), wide).issues)).toEqual([{}]);
});

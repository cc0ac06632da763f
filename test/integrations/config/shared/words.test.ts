import { Ajv } from 'ajv';
import { toIssues } from 'plainfault';
import { parseJson, toCodeFrame } from 'plainfault/json';
import { en } from 'plainfault/locales/en';
import { parseYaml } from 'plainfault/yaml';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { thrownBy } from '../../../support/thrown-by.js';

const failureOf = (parse: typeof parseJson, schema: object, written: string) =>
  thrownBy(() =>
    parse(new Ajv().compile({ type: 'object', properties: { a: schema } }), `{ "a": ${written} }`),
  );

const headings = (frame: string) => frame.split('\n\n').map((each) => each.split('\n')[0]);

describe.each([
  ['JSON', parseJson],
  ['YAML', parseYaml],
])('in a %s file', (_name, parse) => {
  test.each([
    [{ const: true }, 'false', 'Must be true'],
    [{ const: null }, '1', 'Must be null'],
    [{ type: 'object' }, '1', 'Must be an object'],
    [{ type: 'string', pattern: '^(a|b+c)+d?$' }, '"x"', 'Must match the pattern /^(a|b+c)+d?$/'],
    [{ type: 'string' }, '1', 'Must be text'],
  ])('%j reads as a file needs', (schema, written, message) => {
    const error = failureOf(parse, schema, written);
    expect(toIssues(error)).toMatchObject([{ message }]);
    expect(toCodeFrame(error, { locale: en, color: false })).toContain(message);
  });

  test.each([
    [{ type: 'number' }, '"8080"', 'Must be a number. Remove the quotes'],
    [{ type: 'integer' }, '"8080"', 'Must be a number. Remove the quotes'],
    [{ type: 'boolean' }, '"false"', 'Must be true or false. Remove the quotes'],
    [{ enum: [1, 2] }, '"2"', 'Must be 1 or 2. Remove the quotes'],
    [{ enum: [1, 2] }, '"3"', 'Must be 1 or 2'],
    [{ type: 'number' }, '"eighty"', 'Must be a number'],
    [{ type: 'boolean' }, '"1"', 'Must be true or false'],
  ])(
    'a frame for %j and %s blames the quotes only where they are at fault',
    (schema, written, message) => {
      const frame = toCodeFrame(failureOf(parse, schema, written), { color: false });
      expect(headings(frame)).toEqual([`1:8 a: ${message}`]);
    },
  );

  test('a misspelt key has one frame', () => {
    const error = thrownBy(() => parse(z.strictObject({ port: z.number() }), '{ "prot": 1 }'));
    expect(headings(toCodeFrame(error, { color: false }))).toEqual([
      '1:3 prot: Is not a known field. Did you mean "port"?',
    ]);
  });
});

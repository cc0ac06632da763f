import { Ajv } from 'ajv';
import { Ajv as Jtd } from 'ajv/dist/jtd.js';
import { expect, test } from 'vitest';
import { ajvOutline } from '../../src/adapters/ajv/outline.js';
import { jsonSchemaOutline } from '../../src/adapters/json-schema/outline.js';
import type { Fields } from '../../src/model/guards.js';

const outlineOf = (validate: unknown) => ajvOutline(validate as Fields);

test('a field has its kinds, title, examples and message', () => {
  const outline = jsonSchemaOutline({
    properties: {
      age: { type: ['integer', 'null'], title: 'Age', examples: [30], errorMessage: 'Give an age' },
      plan: { enum: ['free', 1] },
      notes: true,
    },
    required: ['age'],
  });
  expect(outline(['age'])).toMatchObject({
    kinds: ['number', 'null'],
    isOptional: false,
    title: 'Age',
    examples: [30],
    message: 'Give an age',
  });
  expect(outline(['plan'])).toMatchObject({ kinds: ['string', 'number'], isOptional: true });
  expect(outline(['notes']).kinds).toEqual(['unknown']);
  expect(outline(['other']).schemas).toEqual([]);
});

test('keys come from every part, branch and condition', () => {
  const [a, b, c, d, e, f] = Array.from('abcdef', (key) => ({ properties: { [key]: {} } }));
  const schema = { allOf: [a], anyOf: [b], oneOf: [c], then: d, else: e, dependentSchemas: { f } };
  expect(jsonSchemaOutline({ ...schema, required: ['g'] })([]).keys.join('')).toBe('gabcdef');
});

test.each([
  [{ items: [{}, { title: 'It' }] }, 1],
  [{ items: [{}], additionalItems: { title: 'It' } }, 1],
  [{ prefixItems: [{}], items: { title: 'It' } }, 1],
  [{ patternProperties: { '(': {}, '^x-': { title: 'It' } }, additionalProperties: {} }, 'x-a'],
  [{ unevaluatedProperties: { title: 'It' } }, 'a'],
])('a member is found in %j', (schema, key) => {
  expect(jsonSchemaOutline(schema)([key]).title).toBe('It');
});

test.each([
  ['#/$defs/a%20b', { 'a b': { title: 'It' } }],
  ['#/$defs/50%', { '50%': { title: 'It' } }],
  ['#it', { a: { $anchor: 'it', title: 'It' } }],
  ['#it', { a: { $id: '#it', title: 'It' } }],
  ['parts/it.json', { a: { $id: 'https://example.com/parts/it.json', title: 'It' } }],
  [
    'it.json#/$defs/b',
    { a: { $id: 'it.json', $defs: { b: { $ref: '#/$defs/c' }, c: { title: 'It' } } } },
  ],
])('the reference %s is followed', ($ref, $defs) => {
  expect(jsonSchemaOutline({ $id: 'https://example.com/root', $ref, $defs })([]).title).toBe('It');
});

test('references that circle or lead nowhere do no harm', () => {
  const outline = jsonSchemaOutline({
    $ref: '#',
    properties: { next: { $ref: '#' }, far: { $ref: 'far' } },
  });
  expect(outline(['next', 'next']).keys).toEqual(['next', 'far']);
  expect(outline(['far']).keys).toEqual([]);
});

test("Ajv's functions lead to other documents", () => {
  const validate = new Ajv({ strict: false })
    .addSchema({
      $id: 'address',
      properties: { zip: { $ref: '#/$defs/zip' } },
      $defs: { zip: { title: 'Zip' } },
    })
    .compile({ properties: { home: { $ref: 'address' } } });
  expect(outlineOf(validate)?.(['home', 'zip']).title).toBe('Zip');
  expect(outlineOf(validate.schema)).toBeUndefined();
});

test('a JSON Type Definition', () => {
  const outline = outlineOf(
    new Jtd({ keywords: ['title'] }).compile({
      definitions: {
        row: { discriminator: 'op', mapping: { add: { properties: { n: { type: 'uint8' } } } } },
      },
      properties: { rows: { elements: { ref: 'row' } } },
      optionalProperties: { at: { type: 'timestamp', metadata: { title: 'Time' } } },
    }),
  );
  expect(outline?.(['rows', 0]).keys).toEqual(['op', 'n']);
  expect(outline?.(['rows', 0, 'n'])).toMatchObject({ kinds: ['number'], isOptional: false });
  expect(outline?.(['at'])).toMatchObject({ kinds: ['string'], isOptional: true, title: 'Time' });
});

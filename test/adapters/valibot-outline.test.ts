import * as v from 'valibot';
import { expect, test } from 'vitest';
import { outlineOf } from '../../src/adapters/valibot/outline.js';

const text = v.string();
const fieldOf = (field: v.GenericSchema) => outlineOf({ ...v.object({ field }) })(['field']);

test.each<[v.GenericSchema, string[]]>([
  [v.pipe(text, v.toNumber(), v.number()), ['string']],
  [v.nullable(v.array(text)), ['array']],
  [v.union([v.literal(1), v.picklist(['a']), v.null()]), ['number', 'string', 'null']],
  [v.enum({ On: 1 }), ['number']],
  [v.blob(), ['file']],
  [v.custom(() => true), ['unknown']],
  [v.lazy((input) => (input ? text : v.number())), ['unknown']],
  [v.lazy(() => JSON.parse('') as never), ['unknown']],
])('the kinds of a field are those of its input: $1', (field, kinds) => {
  expect(fieldOf(field).kinds).toEqual(kinds);
});

test.each<v.GenericSchema>([
  v.optional(text),
  v.exactOptional(text),
  v.pipe(v.nullish(text), v.title('Name')),
  v.fallback(text, ''),
  v.nullable(text),
  v.nonOptional(v.pipe(v.optional(text), v.title('Name'))),
  v.pipe(
    text,
    v.transform((name) => name || undefined),
    v.optional(text),
  ),
])('a field is optional only if its key may be absent (%#)', (field) => {
  expect(fieldOf(field).isOptional).toBe(v.is(v.object({ field }), {}));
});

test('text that is decoded to an object has titled members, but no keys to fill in', () => {
  const settings = v.object({
    port: v.pipe(v.number('Give a port'), v.title('Port'), v.examples([80])),
  });
  const outline = outlineOf({ ...v.pipe(text, v.parseJson(), settings) });
  expect(outline([]).keys).toEqual([]);
  expect(outline(['port'])).toMatchObject({
    title: 'Port',
    examples: [80],
    message: 'Give a port',
  });
});

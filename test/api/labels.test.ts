import Joi from 'joi';
import { Type as Type0 } from '@sinclair/typebox';
import { toStandardJsonSchema } from '@valibot/to-json-schema';
import { scope, type } from 'arktype';
import { scope as scope2, type as type2 } from 'arktype2';
import { Schema } from 'effect';
import { humanize, labelsFrom, parsePath, toIssues, toMessage } from 'plainfault';
import * as s from 'superstruct';
import Type from 'typebox';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import * as yup from 'yup';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { z as z3 } from 'zod3';

/** The labels that a schema gives to some paths, by path. */
function labelsAt(schema: object, paths: object) {
  const labelOf = labelsFrom(schema);
  return Object.fromEntries(Object.keys(paths).map((path) => [path, labelOf(parsePath(path))]));
}

describe('humanize', () => {
  test.each([
    ['firstName', 'First name'],
    ['first_name', 'First name'],
    ['first-name', 'First name'],
    ['FirstName', 'First name'],
    ['FIRST_NAME', 'First name'],
    ['userID', 'User ID'],
    ['stripeAPIKey', 'Stripe API key'],
    ['address2', 'Address 2'],
    ['größeInMetern', 'Größe in metern'],
    ['имяПользователя', 'Имя пользователя'],
    ['名前', '名前'],
    ['__proto__', 'Proto'],
    ['a\n\u001b{b}', 'A b'],
    ['$', undefined],
    ['', undefined],
  ])('turns %j into %j', (key, label) => {
    expect([humanize(key), humanize(['user', key])]).toEqual([label, label]);
  });

  test('names an item after its list, and the root nothing', () => {
    expect([humanize(['phoneNumbers', 2]), humanize([0]), humanize([])]).toEqual([
      'Phone numbers',
      undefined,
      undefined,
    ]);
  });

  test('cuts a long key', () => {
    expect(humanize('x'.repeat(100_000))).toHaveLength(100);
  });

  test('refuses what is no path', () => {
    // @ts-expect-error A number is no path.
    expect(() => humanize(1)).toThrow(/a path or a key/);
  });

  test('is a value for labels', () => {
    const result = z.object({ firstName: z.string() }).safeParse({});
    expect(toMessage(result, { labels: humanize })).toBe('First name: Must be provided');
  });
});

describe('labelsFrom', () => {
  const ORDER = {
    '': undefined,
    name: 'Name',
    due: 'Due date',
    items: 'Items',
    'items[3]': undefined,
    'items[3].qty': 'Quantity',
    plain: undefined,
    absent: undefined,
    'name.length': undefined,
    constructor: undefined,
    'items.__proto__': undefined,
  };
  const valibotOrder = v.pipe(
    v.object({
      name: v.optional(v.pipe(v.string(), v.title('Name'), v.minLength(1))),
      due: v.pipe(v.date(), v.metadata({ title: 'Due date' })),
      items: v.pipe(
        v.array(v.object({ qty: v.pipe(v.number(), v.title('Quantity')) })),
        v.title('Items'),
      ),
      plain: v.string(),
    }),
    v.title('Order'),
  );
  const miniTitle = <Each extends mini.ZodMiniType>(schema: Each, title: string) => {
    mini.globalRegistry.add(schema, { title });
    return schema;
  };

  test.each(
    Object.entries({
      'Zod 4': z
        .object({
          name: z.string().meta({ title: 'Name' }).nullish(),
          due: z.date().meta({ title: 'Due date' }),
          items: z
            .array(z.object({ qty: z.string().transform(Number).meta({ title: 'Quantity' }) }))
            .meta({ title: 'Items' }),
          plain: z.string(),
        })
        .meta({ title: 'Order' }),
      'zod/mini, converted': mini.toJSONSchema(
        mini.object({
          name: miniTitle(mini.string(), 'Name'),
          due: miniTitle(mini.iso.date(), 'Due date'),
          items: miniTitle(
            mini.array(mini.object({ qty: miniTitle(mini.number(), 'Quantity') })),
            'Items',
          ),
        }),
      ),
      Valibot: valibotOrder,
      'Valibot, converted': toStandardJsonSchema(valibotOrder),
      ArkType: type({
        'name?': type('string')
          .narrow((name) => name !== 'root')
          .configure({ title: 'Name' }),
        due: type('Date').configure({ title: 'Due date' }),
        items: type({ qty: type('number').configure({ title: 'Quantity' }) })
          .narrow(({ qty }) => qty !== 13)
          .array()
          .configure({ title: 'Items' }, 'self'),
      }),
      'ArkType 2': type2({
        name: type2('string').configure({ title: 'Name' }),
        due: type2('Date').configure({ title: 'Due date' }),
        items: type2({ qty: type2('number').configure({ title: 'Quantity' }) })
          .narrow(({ qty }) => qty !== 13)
          .array()
          .configure({ title: 'Items' }, 'self'),
      }),
      Effect: Schema.toStandardJSONSchemaV1(
        Schema.Struct({
          name: Schema.optional(Schema.String.annotate({ title: 'Name' })),
          due: Schema.String.annotate({ title: 'Due date' }),
          items: Schema.Array(
            Schema.Struct({ qty: Schema.Finite.annotate({ title: 'Quantity' }) }),
          ).annotate({ title: 'Items' }),
        }),
      ),
      TypeBox: Type.Object({
        name: Type.Optional(Type.String({ title: 'Name' })),
        due: Type.String({ title: 'Due date' }),
        items: Type.Array(Type.Object({ qty: Type.Number({ title: 'Quantity' }) }), {
          title: 'Items',
        }),
      }),
    }),
  )('reads the titles of %s', (_name, schema) => {
    expect(labelsAt(schema, ORDER)).toStrictEqual(ORDER);
  });

  const zodTree: z.ZodType = z.object({
    name: z.string().meta({ title: 'Name' }),
    kids: z.array(z.lazy(() => zodTree)),
  });
  const valibotName = v.pipe(v.string(), v.title('Name'));
  const valibotTree: v.GenericSchema = v.object({
    name: valibotName,
    kids: v.array(v.lazy(() => valibotTree)),
  });
  const asyncTree: v.GenericSchemaAsync = v.objectAsync({
    name: valibotName,
    kids: v.arrayAsync(v.lazyAsync(() => asyncTree)),
  });
  const freshTree = (): v.GenericSchema =>
    v.object({ name: valibotName, kids: v.array(v.lazy(freshTree)) });
  const jsonTree = ($ref: string) => ({
    properties: { name: { title: 'Name' }, kids: { items: { $ref } } },
  });

  test.each(
    Object.entries({
      'Zod 4': zodTree,
      Valibot: valibotTree,
      'async Valibot': asyncTree,
      'Valibot, built anew at each level': freshTree(),
      ArkType: scope({
        tree: { name: type('string').configure({ title: 'Name' }), kids: 'tree[]' },
      }).export().tree,
      'ArkType 2': scope2({
        tree: { name: type2('string').configure({ title: 'Name' }), kids: 'tree[]' },
      }).export().tree,
      TypeBox: Type.Cyclic(
        {
          Tree: Type.Object({
            name: Type.String({ title: 'Name' }),
            kids: Type.Array(Type.Ref('Tree')),
          }),
        },
        'Tree',
      ),
      'TypeBox 0.34': Type0.Recursive((tree) =>
        Type0.Object({ name: Type0.String({ title: 'Name' }), kids: Type0.Array(tree) }),
      ),
      'a reference to the root': jsonTree('#'),
      'an anchor': { $anchor: 'tree', ...jsonTree('#tree') },
      'an id with a fragment': { $id: 'tree.json', ...jsonTree('tree.json#') },
      'an escaped pointer': {
        $ref: '#/definitions/a%20b~1c',
        definitions: { 'a b/c': jsonTree('#/definitions/a b~1c') },
      },
    }),
  )('follows recursion through %s', (_name, schema) => {
    const deep = Array.from({ length: 5000 }, () => ['kids', 0]).flat();
    const labelOf = labelsFrom(schema);
    expect([labelOf(['name']), labelOf([...deep, 'name'])]).toEqual(['Name', 'Name']);
  });

  test('ends on a schema that is its own part', () => {
    const endless = (): v.GenericSchema => v.union([v.string(), v.lazy(endless)]);
    const loop = { properties: { a: { allOf: [{ $ref: '#/properties/a' }] } } };
    expect(labelsFrom(v.object({ a: endless() }))(['a', 'b'])).toBeUndefined();
    expect(labelsFrom(loop)(['a'])).toBeUndefined();
  });

  const titled = (title: string) => v.pipe(v.string(), v.title(title));
  const CONTAINERS = {
    'pair[0]': 'First',
    'pair[5]': 'Rest',
    'record.anything': 'Entry',
    'record[7]': 'Entry',
    'both.a': 'A',
    'both.b': 'B',
    outer: 'Outer',
    pet: undefined,
    'pet.lives': 'Lives',
    'pet.name': 'Name',
    'pet.sound': undefined,
  };

  test('reads the containers and combinations of JSON Schema', () => {
    const pet = (title: string, sound: string, more?: object) => ({
      title,
      properties: { name: { title: 'Name' }, sound: { title: sound }, ...more },
    });
    const schema = {
      $defs: { inner: { title: 'Inner' } },
      properties: {
        pair: { prefixItems: [{ title: 'First' }], items: { title: 'Rest' } },
        old: { items: [{ title: 'First' }], additionalItems: { title: 'Rest' } },
        record: { additionalProperties: { title: 'Entry' } },
        headers: { patternProperties: { '^x\\-': { title: 'Extension' } } },
        both: {
          allOf: [{ properties: { a: { title: 'A' } } }],
          if: { properties: { b: { title: 'Condition' } } },
          then: { properties: { b: { title: 'B' } } },
        },
        outer: { title: 'Outer', $ref: '#/$defs/inner' },
        pet: { oneOf: [pet('Cat', 'Purr', { lives: { title: 'Lives' } }), pet('Dog', 'Bark')] },
        remote: { $ref: 'other.json#/$defs/inner' },
        anything: true,
      },
    };
    const expected = {
      ...CONTAINERS,
      'old[0]': 'First',
      'old[1]': 'Rest',
      'headers.x-trace': 'Extension',
      'headers.host': undefined,
      remote: undefined,
      'anything.a': undefined,
    };
    expect(labelsAt(schema, expected)).toStrictEqual(expected);
  });

  test('reads the containers and combinations of Valibot', () => {
    const name = titled('Name');
    const cat = v.object({ name, sound: titled('Purr'), lives: titled('Lives') });
    const dog = v.object({ name, sound: titled('Bark') });
    const schema = v.object({
      pair: v.tupleWithRest([titled('First')], titled('Rest')),
      record: v.record(titled('Key'), titled('Entry')),
      map: v.map(v.string(), titled('Entry')),
      both: v.intersect([v.object({ a: titled('A') }), v.object({ b: titled('B') })]),
      outer: v.pipe(v.nullable(titled('Inner')), v.title('Earlier'), v.title('Outer')),
      pet: v.union([v.pipe(cat, v.title('Cat')), v.pipe(dog, v.title('Dog'))]),
      parsed: v.pipe(v.string(), v.parseJson(), v.object({ a: titled('A') })),
      noted: v.pipe(titled('Noted'), v.metadata({ unit: 'kg' })),
      byInput: v.lazy((input) => titled((input as { kind: string }).kind)),
    });
    const expected = {
      ...CONTAINERS,
      'map.a': 'Entry',
      'parsed.a': 'A',
      noted: 'Noted',
      byInput: undefined,
    };
    expect(labelsAt(schema, expected)).toStrictEqual(expected);
  });

  test.each(
    Object.entries({
      'a table of labels': { name: 'Name' },
      null: null,
    }),
  )('refuses %s, whose titles it cannot read', (_name, schema) => {
    expect(() => labelsFrom(schema as object)).toThrow(
      /labelsFrom must be a schema of a validator/,
    );
  });

  test.each(
    Object.entries({
      'zod/mini': mini.object({ dob: mini.string().check(mini.meta({ title: 'Born' })) }),
      Yup: yup.object({ dob: yup.string().label('Born') }),
      Joi: Joi.object({ dob: Joi.string().label('Born') }),
    }),
  )('reads the titles of %s', (_name, schema) => {
    expect(labelsFrom(schema)(['dob'])).toBe('Born');
  });

  test('finds none in a validator that has no titles', () => {
    expect(labelsFrom(s.object({ dob: s.string() }))(['dob'])).toBeUndefined();
    expect(labelsFrom(z3.object({ dob: z3.string() }))(['dob'])).toBeUndefined();
  });

  test('is a value for labels', () => {
    const person = z.object({ dob: z.string().min(4).meta({ title: 'Date of birth' }) });
    const result = person.safeParse({ dob: '' });
    const labels = labelsFrom(person);
    expect(toMessage(result, { labels })).toBe('Date of birth: Must be at least 4 characters');
    expect(toIssues(result, { labels })).toMatchObject([{ path: ['dob'], label: 'Date of birth' }]);
  });
});

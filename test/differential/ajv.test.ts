import { Ajv2020, type AnySchemaObject, type ValidateFunction } from 'ajv/dist/2020.js';
import { Ajv as Jtd } from 'ajv/dist/jtd.js';
import fc from 'fast-check';
import { toIssues } from 'plainfault';
import { expect, test } from 'vitest';
import { runs } from '../support/fuzz.js';
import { expectAgreement, expectAsyncAgreement, type Verdict } from './agreement.js';

const key = fc.constantFrom('a', 'b', 'c');
const keys = fc.uniqueArray(key, { minLength: 1, maxLength: 2 });
const some = <Item>(item: fc.Arbitrary<Item>) => fc.array(item, { minLength: 1, maxLength: 3 });
const fields = <Item>(item: fc.Arbitrary<Item>) =>
  fc.dictionary(key, item, { noNullPrototype: true });
const schemaOf = (model: Record<string, fc.Arbitrary<unknown>>, ...requiredKeys: string[]) =>
  fc.record(model, { requiredKeys, noNullPrototype: true });

const { value } = fc.letrec<{ value: unknown }>((tie) => ({
  value: fc.oneof(
    { maxDepth: 2 },
    fc.constantFrom('x', 'yy', '1', 'boom', 1, 2.5, 300, true, null),
    fields(tie('value')),
    fc.array(tie('value'), { maxLength: 2 }),
  ),
}));
const inputs = fc.array(value, { minLength: 8 });

const leaf = fc.constantFrom<object>(
  {},
  { type: 'string', default: 'x' },
  { type: 'integer', minimum: 1 },
  { type: ['string', 'null'], minLength: 2 },
  { enum: ['x', 1] },
  { pattern: '^x' },
  { short: true },
  { items: { $ref: '#' } },
  { properties: { a: { $ref: '#' } } },
);

const { jsonSchema } = fc.letrec<{ jsonSchema: object }>((tie) => {
  const inner = tie('jsonSchema');
  const closed = fc.constant(false);
  return {
    jsonSchema: fc.oneof(
      { maxDepth: 3 },
      leaf,
      schemaOf({ properties: fields(inner), required: keys, additionalProperties: closed }),
      schemaOf({ items: inner, contains: inner }),
      schemaOf({ anyOf: some(inner), unevaluatedProperties: closed }, 'anyOf'),
      schemaOf({ oneOf: some(inner), allOf: some(inner) }),
      schemaOf({ if: inner, then: inner, else: inner }, 'if', 'then'),
      schemaOf({ not: inner, propertyNames: leaf, dependentRequired: fields(keys) }),
    ),
  };
});

const settings = fc.record({
  allErrors: fc.boolean(),
  coerceTypes: fc.boolean(),
  useDefaults: fc.boolean(),
  removeAdditional: fc.boolean(),
});

function short(_schema: unknown, data: unknown): boolean {
  if (data === 'boom') throw new Error('The check broke');
  return typeof data !== 'string' || data.length < 2;
}

const QUICK = { strict: false, meta: false, validateSchema: false, code: { optimize: false } };

/** The value sits in an object, which is the only place where Ajv's own call shows a coercion. */
function compile(field: object, options: object, $async = false) {
  const marks = $async && { $async };
  const schema: AnySchemaObject = { ...marks, properties: { field } };
  return new Ajv2020({ ...QUICK, ...options })
    .addKeyword({ keyword: 'short', validate: short })
    .compile(schema);
}

const native =
  (validate: ValidateFunction) =>
  (input: unknown): Verdict => {
    if (validate(input)) return { data: input };
    expect(toIssues(validate.errors, { input })).not.toEqual([]);
    return 'refused';
  };

test('safeParse agrees with a compiled JSON Schema', () => {
  fc.assert(
    fc.property(jsonSchema, settings, inputs, (field, options, values) => {
      const schema = compile(field, options);
      for (const each of values) {
        expectAgreement(
          { schema, input: () => ({ field: structuredClone(each) }) },
          native(schema),
        );
      }
    }),
    runs(60),
  );
});

test('safeParseAsync agrees with an $async one', async () => {
  await fc.assert(
    fc.asyncProperty(jsonSchema, settings, inputs, async (field, options, values) => {
      const schema = compile(field, options, true);
      const call = (input: unknown) =>
        Promise.resolve<unknown>(schema(input)).then(
          (data): Verdict => ({ data }),
          (error: unknown): Verdict => {
            if (error instanceof Ajv2020.ValidationError) return 'refused';
            throw error;
          },
        );
      for (const each of values) {
        await expectAsyncAgreement(
          { schema, input: () => ({ field: structuredClone(each) }) },
          call,
        );
      }
    }),
    runs(25),
  );
});

test('safeParse agrees with a JSON Type Definition', () => {
  const { definition } = fc.letrec<{ definition: object }>((tie) => ({
    definition: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom({}, { type: 'string' }, { type: 'uint8', nullable: true }, { enum: ['x'] }),
      ...['properties', 'optionalProperties'].map((name) =>
        schemaOf({ [name]: fields(tie('definition')) }, name),
      ),
      ...['elements', 'values'].map((name) => schemaOf({ [name]: tie('definition') }, name)),
      fc.constant({ discriminator: 'a', mapping: { x: { properties: { b: {} } } } }),
      some(tie('definition')).map((union) => ({ metadata: { union } })),
    ),
  }));
  fc.assert(
    fc.property(definition, fc.boolean(), inputs, (field, allErrors, values) => {
      const schema = new Jtd({ meta: false, validateSchema: false, allErrors }).compile(field);
      for (const each of values) expectAgreement({ schema, input: () => each }, native(schema));
    }),
    runs(40),
  );
});

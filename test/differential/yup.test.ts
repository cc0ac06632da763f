import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as y from 'yup';
import { runs } from '../support/fuzz.js';
import { expectAgreement, expectAsyncAgreement, type Verdict } from './agreement.js';

/** A schema, with input that it mostly takes. */
type Sample = readonly [schema: y.Schema, input: unknown];

const stray = fc.constantFrom<unknown>(
  undefined,
  null,
  '',
  'x',
  '7',
  7,
  -1.5,
  true,
  [],
  {},
  { a: 1 },
);
const tree: y.Schema = y.object({
  a: y.number(),
  b: y.lazy(() => tree.default(undefined) as y.Schema),
});

const LEAVES: Sample[] = [
  [y.string().trim().min(2), ' ab '],
  [
    y
      .string()
      .url()
      .test((value) => !value || !!new URL(value).host),
    'https://example.com',
  ],
  [y.number().integer().max(y.ref('$max')), '3'],
  [y.number().when('$max', ([max]: number[], base) => base.max(max ?? 0)), 7],
  [y.boolean(), 'true'],
  [y.date(), '2030-01-02'],
  [y.mixed().oneOf(['a', 7]), 'a'],
  [y.object({ a: y.number(), b: y.number().min(y.ref('a')) }), { a: 1, b: '2', c: 3 }],
  [tree, { b: { b: { a: '1' } } }],
];

const MODIFIERS: ((schema: y.Schema) => y.Schema)[] = [
  (schema) => schema.required() as y.Schema,
  (schema) => schema.nullable() as y.Schema,
  (schema) => schema.default(undefined) as y.Schema,
  (schema) => schema.strict(),
  (schema) => schema.strip() as y.Schema,
  (schema) => schema.transform((value: unknown) => (value === '' ? undefined : value)),
  (schema) =>
    schema.test((value, { createError }) => value !== 7 || createError({ message: 'No' })),
];

function samples(modifiers: typeof MODIFIERS) {
  return fc.letrec<{ sample: Sample; plain: Sample }>((tie) => {
    const two = fc.tuple(tie('sample'), tie('sample'));
    const byType = (a: y.Schema, b: y.Schema) =>
      y.lazy((value) => (typeof value === 'string' ? a : b));
    return {
      plain: fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom(...LEAVES),
        two.map(([[a, x], [b, z]]): Sample => [y.object({ a, b }), { a: x, b: z }]),
        two.map(([[a, x], [b]]): Sample => [y.object({ a: byType(a, b) }).noUnknown(), { a: x }]),
        two.map(([[a, x], [b, z]]): Sample => [y.tuple([a, b]), [x, z]]),
        tie('sample').map(([item, x]): Sample => [y.array(item), [x, x]]),
      ),
      sample: fc
        .tuple(tie('plain'), fc.subarray(modifiers, { maxLength: 1 }), fc.nat(7), stray)
        .map(([[schema, input], [modify], luck, other]): Sample => [
          modify?.(schema) ?? schema,
          luck ? input : other,
        ]),
    };
  }).sample;
}

const options = fc.record(
  {
    abortEarly: fc.boolean(),
    recursive: fc.boolean(),
    strict: fc.boolean(),
    stripUnknown: fc.boolean(),
    context: fc.constantFrom({ max: 5 }, { max: 9 }),
  },
  { requiredKeys: ['context'] },
);

function asFailure(error: unknown): Verdict {
  if (y.ValidationError.isError(error)) return 'refused';
  throw error;
}

test('safeParse agrees with validateSync', () => {
  const verdicts = new Set<boolean>();
  function native(schema: y.Schema, value: unknown, given: y.ValidateOptions): Verdict {
    try {
      return { data: schema.validateSync(value, given) };
    } catch (error) {
      return asFailure(error);
    }
  }
  fc.assert(
    fc.property(samples(MODIFIERS), options, ([schema, input], validatorOptions) => {
      expectAgreement(
        { schema, input: () => structuredClone(input), validatorOptions },
        (value) => {
          let verdict: Verdict;
          try {
            verdict = native(schema, value, { abortEarly: false, ...validatorOptions });
          } catch {
            verdict = native(schema, value, validatorOptions);
          }
          verdicts.add(verdict === 'refused');
          return verdict;
        },
      );
    }),
    runs(200),
  );
  expect(verdicts.size).toBe(2);
});

test('safeParseAsync agrees with validate', async () => {
  const slow = (schema: y.Schema) =>
    schema.test((value) =>
      value === 'x' ? Promise.reject(new Error('outage')) : Promise.resolve(value !== 'a'),
    );
  await fc.assert(
    fc.asyncProperty(samples([...MODIFIERS, slow]), options, ([schema, input], validatorOptions) =>
      expectAsyncAgreement(
        { schema, input: () => structuredClone(input), validatorOptions },
        (value) => {
          const native = (given: y.ValidateOptions) =>
            schema.validate(value, { ...given }).then((data: unknown) => ({ data }), asFailure);
          return native({ abortEarly: false, ...validatorOptions }).catch(() =>
            native(validatorOptions),
          );
        },
      ),
    ),
    runs(150),
  );
});

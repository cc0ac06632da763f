import vine, { errors } from '@vinejs/vine';
import type { SchemaTypes } from '@vinejs/vine/types';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runs } from '../support/fuzz.js';
import { expectAsyncAgreement, type Verdict } from './agreement.js';

/** A way to make a schema, since Vine's methods change one in place, and values that mostly fit. */
interface Shape {
  readonly make: () => SchemaTypes;
  readonly value: fc.Arbitrary<unknown>;
}

const risky = vine.createRule(async (value, _options, field) => {
  await Promise.resolve();
  if (value === 'throw') throw new RangeError('Out of paper');
  if (value === 'inner') await vine.create({ a: vine.string() }).validate({});
  if (value === field.meta.taken) field.report('Is taken', 'unique', field);
});

const leaf = (make: Shape['make'], ...values: unknown[]): Shape => ({
  make,
  value: fc.oneof(
    { weight: 12, arbitrary: fc.constantFrom(...values) },
    { weight: 1, arbitrary: fc.constantFrom(undefined, null, '', 0, [], {}) },
  ),
});

const LEAVES = [
  leaf(() => vine.string().trim().minLength(2).regex(/^a/).bail(false), ' ab ', 'abc', 'b'),
  leaf(() => vine.string().use(risky()), 'ada', 'bob', 'eve', 'throw', 'inner'),
  leaf(() => vine.number().range([0, 5]), 0, '3', 9),
  leaf(() => vine.number().parse((value) => value ?? 0), undefined, 1),
  leaf(() => vine.number().transform((value) => value * 2), 0, 2),
  leaf(() => vine.boolean(), false, 'on'),
  leaf(() => vine.date().after('2030-01-01'), '2030-02-02', '2031-01-01', '2020-01-01'),
  leaf(() => vine.enum(['a', 'b']).optional(), 'a', undefined),
  leaf(() => vine.string().nullable(), 'a', null),
  leaf(() => vine.unionOfTypes([vine.string(), vine.array(vine.number())]), 'a', [1]),
];

const { shape } = fc.letrec<{ shape: Shape }>((tie) => {
  const pair = fc.tuple(tie('shape'), tie('shape'));
  return {
    shape: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(...LEAVES),
      tie('shape').map(({ make, value }) => ({
        make: () => vine.array(make()).maxLength(2),
        value: fc.array(value, { maxLength: 3 }),
      })),
      tie('shape').map(({ make, value }) => ({
        make: () => vine.record(make()),
        value: fc.dictionary(fc.constantFrom('a', 'b.c', '7'), value),
      })),
      pair.map(([a, b]) => ({
        make: () => vine.object({ first_name: a.make(), b: b.make() }).toCamelCase(),
        value: fc.record({ first_name: a.value, b: b.value, extra: fc.constant(1) }),
      })),
      pair.map(([a, b]) => ({
        make: () => vine.tuple([a.make(), b.make()]),
        value: fc.tuple(a.value, b.value),
      })),
      pair.map(([a, b]) => ({
        make: () =>
          vine.union([
            vine.union.if((value) => Array.isArray(value), a.make()),
            vine.union.if((value) => typeof value === 'string', b.make()),
          ]),
        value: fc.oneof(a.value, b.value),
      })),
    ),
  };
});

const trials = shape.chain(({ make, value }) =>
  fc.record({
    make: fc.constant(make),
    values: fc.array(value, { minLength: 3, maxLength: 3 }),
    validatorOptions: fc.option(fc.constant({ meta: { taken: 'bob' } }), { nil: undefined }),
  }),
);

test("the wrappers give the verdict, data and exceptions of Vine's `validate`", async () => {
  const verdicts: Verdict[] = [];
  await fc.assert(
    fc.asyncProperty(trials, async ({ make, values, validatorOptions }) => {
      const schema = vine.create(make());
      async function native(input: unknown): Promise<Verdict> {
        const [error, data] = await schema.tryValidate(input, validatorOptions);
        verdicts.push(error instanceof errors.E_VALIDATION_ERROR ? 'refused' : { data });
        return verdicts.at(-1) ?? 'refused';
      }
      for (const value of values) {
        const input = () => structuredClone(value);
        await expectAsyncAgreement({ schema, input, validatorOptions }, native);
      }
    }),
    runs(150),
  );
  const passed = verdicts.filter((verdict) => verdict !== 'refused').length / verdicts.length;
  expect(passed).toBeGreaterThan(0.25);
  expect(passed).toBeLessThan(0.75);
});

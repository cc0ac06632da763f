import fc from 'fast-check';
import { safeParse } from 'plainfault';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import * as mini from 'zod/mini';
import { z as z3 } from 'zod3';
import * as older from 'zod3/v4';
import { runs } from '../support/fuzz.js';
import { expectAgreement, expectAsyncAgreement, type Verdict } from './agreement.js';

type Zod = typeof z;

/** What each flavour of Zod writes in its own way. */
interface Flavour {
  readonly zod: Zod;
  readonly atLeast: (length: number, message?: string) => z.ZodType;
  readonly strict: (shape: z.ZodRawShape) => z.ZodType;
  readonly withDefault: (schema: z.ZodType, value: unknown) => z.ZodType;
  readonly withCatch: (schema: z.ZodType, value: unknown) => z.ZodType;
  readonly refine: (schema: z.ZodType, check: (value: unknown) => unknown) => z.ZodType;
  readonly transform: (schema: z.ZodType, change: (value: unknown) => unknown) => z.ZodType;
  readonly options: object;
}

const classic = (zod: Zod): Flavour => ({
  zod,
  atLeast: (length, message) => zod.string().min(length, message),
  strict: (shape) => zod.strictObject(shape),
  withDefault: (schema, value) => schema.default(value),
  withCatch: (schema, value) => schema.catch(value),
  refine: (schema, check) => schema.refine(check),
  transform: (schema, change) => schema.transform(change),
  options: { error: ({ code }: { code: string }) => (code === 'custom' ? 'Mine' : undefined) },
});

const asClassic = (schema: unknown) => schema as z.ZodType;

const flavours: Record<string, Flavour> = {
  'Zod 4': classic(z),
  'Zod 4.0': classic(older as unknown as Zod),
  'Zod 3': { ...classic(z3 as unknown as Zod), options: { errorMap: () => ({ message: 'Mine' }) } },
  'Zod Mini': {
    ...classic(mini as unknown as Zod),
    atLeast: (length, message) => asClassic(mini.string().check(mini.minLength(length, message))),
    withDefault: (schema, value) => asClassic(mini._default(schema, value)),
    withCatch: (schema, value) => asClassic(mini.catch(schema, value)),
    refine: (schema, check) => schema.check(mini.refine(check)),
    transform: (schema, change) => asClassic(mini.pipe(schema, mini.transform(change))),
    options: { reportInput: true, jitless: true },
  },
};

/** A schema, and inputs that mostly fit it. */
type Sample = readonly [schema: z.ZodType, inputs: fc.Arbitrary<unknown>];

const junk = fc.oneof(fc.jsonValue({ maxDepth: 1 }), fc.constant(undefined));
const mostly = (fitting: fc.Arbitrary<unknown>) =>
  fc.oneof({ arbitrary: fitting, weight: 7 }, { arbitrary: junk, weight: 1 });
const list = (items: fc.Arbitrary<unknown>) => fc.array(items, { maxLength: 3 });

function throwOnZero(value: unknown) {
  if (value === 0 || value === 'a') throw new RangeError('Out of range');
  return true;
}

function samplesOf(flavour: Flavour, isAsync: boolean): fc.Arbitrary<Sample> {
  const { zod, atLeast, strict, withDefault, withCatch, refine, transform } = flavour;
  const later = (check: (value: unknown) => unknown) =>
    isAsync ? (value: unknown) => Promise.resolve(check(value)) : check;
  const leaves: Sample[] = [
    [atLeast(1), fc.string()],
    [atLeast(2, 'Longer, please'), fc.string()],
    [zod.number(), fc.nat(3)],
    [zod.coerce.number(), fc.constantFrom('1', 'x', 2)],
    [zod.enum(['a', 'b']), fc.constantFrom('a', 'b')],
    [zod.boolean(), fc.boolean()],
  ];
  const combiners: ((first: Sample, second: Sample) => Sample)[] = [
    ([a, as], [b, bs]) => [zod.object({ a, b }), fc.record({ a: as, b: bs })],
    ([a, as], [, bs]) => [strict({ a }), fc.record({ a: as, b: bs }, { requiredKeys: ['a'] })],
    ([a, as], [b, bs]) => [zod.tuple([a, b]), fc.tuple(as, bs)],
    ([a, as], [b, bs]) => [zod.union([a, b]), fc.oneof(as, bs)],
    ([a, as], [b, bs]) => [
      zod.discriminatedUnion('on', [
        zod.object({ on: zod.literal(1), a }),
        zod.object({ on: zod.literal(2), b }),
      ]),
      fc.record({ on: fc.nat(2), a: as, b: bs }),
    ],
    ([a, as], [b, bs]) => [
      zod.intersection(zod.object({ a }), zod.object({ b })),
      fc.record({ a: as, b: bs }),
    ],
    ([a, as]) => [zod.array(a), list(as)],
    ([a, as]) => [
      zod.record(atLeast(2) as z.ZodString, a),
      fc.dictionary(fc.constantFrom('k', 'key', 'other'), as),
    ],
    ([a, as]) => [zod.map(zod.string(), a), as.map((value) => new Map([['key', value]]))],
    ([a, as]) => [zod.optional(a), fc.option(as, { nil: undefined })],
    ([a, as]) => [withDefault(a, 1), fc.option(as, { nil: undefined })],
    ([a, as]) => [withCatch(a, 'caught'), as],
    ([a, as]) => [refine(a, later(Boolean)), as],
    ([a, as]) => [refine(a, throwOnZero), as],
    ([a, as]) => [
      transform(
        a,
        later((value) => [value]),
      ),
      as,
    ],
    ([a, as]) => {
      const tree: z.ZodType = zod.object({ a, kids: zod.array(zod.lazy(() => tree)) });
      return [tree, fc.record({ a: as, kids: list(fc.record({ a: as, kids: fc.constant([]) })) })];
    },
  ];
  const upTo = (depth: number): fc.Arbitrary<Sample> => {
    const leaf = fc.constantFrom(...leaves);
    const inner = depth ? upTo(depth - 1) : undefined;
    const branch =
      inner &&
      fc.tuple(fc.constantFrom(...combiners), inner, inner).map(([combine, a, b]) => combine(a, b));
    return (branch ? fc.oneof(leaf, branch, branch, branch) : leaf).map(([schema, inputs]) => [
      schema,
      mostly(inputs),
    ]);
  };
  return upTo(3);
}

function trialsOf(flavour: Flavour, isAsync: boolean) {
  return samplesOf(flavour, isAsync).chain(([schema, inputs]) =>
    fc.record({
      schema: fc.constant(schema),
      value: inputs,
      validatorOptions: fc.constantFrom(undefined, flavour.options),
    }),
  );
}

const verdictOf = (result: z.ZodSafeParseResult<unknown>): Verdict =>
  result.success ? { data: result.data } : 'refused';

/** `original` must be the error that Zod gives. */
function expectSameError(ours: unknown, theirs: z.ZodError) {
  expect(ours).toBeInstanceOf(theirs.constructor);
  // The message is the issues as JSON.
  expect((ours as z.ZodError).message).toBe(theirs.message);
}

describe.each(Object.entries(flavours))('%s', (_name, flavour) => {
  test('safeParse agrees with the schema’s own', () => {
    let passed = 0;
    let total = 0;
    fc.assert(
      fc.property(
        trialsOf(flavour, false),
        fc.nat(9),
        ({ schema, value, validatorOptions }, roll) => {
          const options = { validatorOptions };
          // A schema that has run often takes another path.
          if (!roll) for (let run = 0; run < 100; run++) attempt(() => safeParse(schema, value));
          const native = attempt(() => schema.safeParse(value, validatorOptions));
          expectAgreement(
            { schema, input: () => value, ...(validatorOptions && { validatorOptions }) },
            (input) => verdictOf(schema.safeParse(input, validatorOptions)),
          );
          if (native?.error)
            expectSameError(safeParse(schema, value, options).error?.original, native.error);
          total++;
          if (native?.success) passed++;
        },
      ),
      runs(120),
    );
    expect(passed / total).toBeGreaterThan(0.3);
  });

  test('safeParseAsync agrees with the schema’s own', async () => {
    await fc.assert(
      fc.asyncProperty(trialsOf(flavour, true), async ({ schema, value, validatorOptions }) => {
        await expectAsyncAgreement(
          { schema, input: () => value, ...(validatorOptions && { validatorOptions }) },
          async (input) => verdictOf(await schema.safeParseAsync(input, validatorOptions)),
        );
      }),
      runs(60),
    );
  });
});

function attempt<Result>(run: () => Result): Result | undefined {
  try {
    return run();
  } catch {
    return undefined;
  }
}

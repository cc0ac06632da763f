import fc from 'fast-check';
import { z as zod4 } from 'zod';
import { z as zod3 } from 'zod/v3';

/** Zod 4 still has the methods of Zod 3, so one recipe serves both. */
type Zod = typeof zod3;
type Recipe = (z: Zod) => zod3.ZodTypeAny;

/** A schema that either major can build, and a value that is likely to fail it. */
export interface Case {
  readonly recipe: Recipe;
  readonly input: unknown;
}

export const DAY = new Date('2024-03-05T10:20:30Z');

/** Checks whose failures are the same mistakes in both majors. */
export const SHARED_LEAVES: readonly Recipe[] = [
  (z) => z.string(),
  (z) => z.string().email(),
  (z) => z.string().url(),
  (z) => z.string().uuid(),
  (z) => z.string().cuid(),
  (z) => z.string().ulid(),
  (z) => z.string().datetime(),
  (z) => z.string().date(),
  (z) => z.string().regex(/^\d+$/),
  (z) => z.string().regex(/x/).regex(/y/),
  (z) => z.string().startsWith('ab').endsWith('yz'),
  (z) => z.string().includes('@'),
  (z) => z.string().includes('a', { position: 2 }),
  (z) => z.number().min(1000.5).max(2000),
  (z) => z.number().gt(1).lt(5),
  (z) => z.number().int(),
  (z) => z.number().multipleOf(1000),
  (z) => z.coerce.number(),
  (z) => z.bigint().min(20_000n).max(30_000n),
  (z) => z.boolean(),
  (z) => z.null(),
  (z) => z.date().min(DAY),
  (z) => z.date().max(DAY),
  (z) => z.literal('a'),
  (z) => z.literal(12_345n),
  (z) => z.enum(['a']),
  (z) => z.enum(['a', 'b', 'c', 'd', 'e', 'f', 'g', 'h', 'i', 'j', 'k', 'l']),
  (z) => z.nativeEnum({ Low: 1, High: 10_000 }),
  (z) => z.nativeEnum({ Low: 'low', High: 'high' }),
  (z) => z.string().refine(() => false),
  (z) => z.string().refine(() => false, 'write this again'),
  (z) => z.string().refine(() => false, { path: ['other', 0], params: { i18n: 'taken' } }),
  (z) =>
    z.string().refine(() => false, { params: { i18n: { key: 'left', values: { count: 2 } } } }),
  (z) => z.string().refine(() => false, { params: { i18n: 'not.there' } }),
];

/** Zod 4 measures any value that has a size, where Zod 3 stops at the wrong type. */
export const SIZED_LEAVES: readonly (readonly [Recipe, inputs: unknown[]])[] = [
  [(z) => z.string().min(1), ['', 1]],
  [(z) => z.string().min(2).max(5), ['a', 'abcdefg']],
  [(z) => z.string().length(3), ['a', 'abcdefg']],
  [(z) => z.array(z.number()).min(2).max(3), [[], [1, 2, 3, 4], null]],
  [(z) => z.array(z.number()).length(1), [[], [1, 2]]],
  [(z) => z.set(z.number()).min(2).max(2), [new Set(), new Set([1, 2, 3])]],
];

export const anyValue = fc.constantFrom<unknown>(
  ...[undefined, null, true, '', 'a', 'say "hi" <b>', 0, 1.5, 3, 12_345, NaN, 12n, 99_999n],
  ...[new Date(0), new Date(2e12), new Date(NaN), [], ['a', 1], {}, { a: 1 }],
  ...[new Map(), new Set(), Symbol('s'), Symbol(), /x/, () => 1],
  ...[Promise.resolve(), new Error('Thrown'), { message: 'Sent', stack: 'as JSON' }],
);

export const anyKey = fc.oneof(
  fc.constantFrom('a', 'name', 'first name', 'a.b', 'a"b', '', '0', '12', 'é', '😀', '$', '-'),
  fc.string({ maxLength: 3, unit: 'binary' }),
);

const leaf: fc.Arbitrary<Case> = fc.oneof(
  {
    weight: 4,
    arbitrary: fc.record({ recipe: fc.constantFrom(...SHARED_LEAVES), input: anyValue }),
  },
  fc
    .constantFrom(...SIZED_LEAVES)
    .chain(([recipe, inputs]) => fc.constantFrom(...inputs).map((input) => ({ recipe, input }))),
);

function objectOf(fields: [string, Case][], extraKeys: string[]): Case {
  const pick = <Value>(read: (field: Case) => Value) =>
    Object.fromEntries(fields.map(([key, field]) => [key, read(field)]));
  return {
    recipe: (z) => z.strictObject(pick(({ recipe }) => recipe(z))),
    input: {
      ...Object.fromEntries(extraKeys.map((key) => [key, 1])),
      ...pick(({ input }) => input),
    },
  };
}

const tagged = (z: Zod, tag: string, body: Recipe) =>
  z.object({ tag: z.literal(tag), body: body(z) });

const WRAPPERS: readonly ((a: Case, b: Case) => Case)[] = [
  (a, b) => ({ recipe: (z) => z.array(a.recipe(z)), input: [a.input, b.input] }),
  (a, b) => ({ recipe: (z) => z.tuple([a.recipe(z), b.recipe(z)]), input: [a.input, b.input] }),
  (a, b) => ({ recipe: (z) => z.tuple([a.recipe(z)]), input: b.input }),
  (a, b) => ({ recipe: (z) => z.union([a.recipe(z), b.recipe(z)]), input: a.input }),
  (a, b) => ({ recipe: (z) => z.union([a.recipe(z), b.recipe(z), a.recipe(z)]), input: b.input }),
  (a) => ({
    recipe: (z) => z.record(z.string().min(2), a.recipe(z)),
    input: { k: 1, key: a.input },
  }),
  (a, b) => ({
    recipe: (z) => z.map(b.recipe(z), a.recipe(z)),
    input: new Map([[b.input, a.input]]),
  }),
  (a) => ({ recipe: (z) => a.recipe(z).optional(), input: a.input }),
  ...['a', 'other'].map((tag) => (a: Case, b: Case): Case => ({
    recipe: (z) =>
      z.discriminatedUnion('tag', [tagged(z, 'a', a.recipe), tagged(z, 'b', b.recipe)]),
    input: { tag, body: a.input },
  })),
];

function nested(depth: number): fc.Arbitrary<Case> {
  if (!depth) return leaf;
  const inner = nested(depth - 1);
  const fields = fc.array(fc.tuple(anyKey, inner), { minLength: 1, maxLength: 3 });
  return fc.oneof(
    leaf,
    fc.tuple(fields, fc.array(anyKey, { maxLength: 7 })).map((parts) => objectOf(...parts)),
    fc.tuple(fc.constantFrom(...WRAPPERS), inner, inner).map(([wrap, a, b]) => wrap(a, b)),
  );
}

export const anyCase = nested(3);

export const inZod3 = ({ recipe }: Pick<Case, 'recipe'>) => recipe(zod3);
export const inZod4 = ({ recipe }: Pick<Case, 'recipe'>) =>
  recipe(zod4 as unknown as Zod) as unknown as zod4.ZodType;

/** Zod itself throws on a few values, such as a symbol that is coerced to a number. */
export function orSkip<Result>(parse: () => Result | undefined): Result {
  let result: Result | undefined;
  try {
    result = parse();
  } catch {
    fc.pre(false);
  }
  fc.pre(result !== undefined);
  return result;
}

export const zod3ErrorOf = (each: Case) => orSkip(() => inZod3(each).safeParse(each.input).error);
export const zod4ErrorOf = (each: Case) => orSkip(() => inZod4(each).safeParse(each.input).error);

/**
 * Some originals crash on a symbol in a path. They get the key that we read it as, so that the rest
 * of such a case is still compared.
 */
export function withoutSymbols<Failure extends zod3.ZodError | zod4.ZodError>(error: Failure) {
  if (!error.issues.some(({ path }) => path.some((key) => typeof key === 'symbol'))) return error;
  const issues = error.issues.map((issue) => ({
    ...issue,
    path: issue.path.map((key) => (typeof key === 'symbol' ? (key.description ?? '') : key)),
  }));
  return new zod4.ZodError(issues as zod4.core.$ZodIssue[]) as Failure;
}

/** Options in which each member is absent, undefined or set. */
export function someOf<Options extends object>(members: {
  [Name in keyof Options]: fc.Arbitrary<Options[Name]>;
}): fc.Arbitrary<Partial<Options>> {
  const entries = Object.entries<fc.Arbitrary<unknown>>(members).map(
    ([name, value]) => [name, fc.option(value, { nil: undefined })] as const,
  );
  const options = fc.record(Object.fromEntries(entries), { requiredKeys: [] });
  return options as fc.Arbitrary<Partial<Options>>;
}

export const anySeparator = fc.constantFrom('', ' / ', '\n', '$&');
export const anyLimit = fc.constantFrom(-1, 0, 1, 2, 3, 1000, Infinity);

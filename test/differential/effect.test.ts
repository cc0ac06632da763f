import { Cause, Effect, Exit, Schema as S, SchemaGetter } from 'effect';
import {
  Cause as Cause3,
  Effect as Effect3,
  Either,
  Exit as Exit3,
  ParseResult,
  Schema as S3,
} from 'effect3';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runs } from '../support/fuzz.js';
import { expectAgreement, expectAsyncAgreement, type Verdict } from './agreement.js';
import { trials, type Blocks } from './schema-blocks.js';

type Schema4 = S.Codec<unknown, unknown>;
type Schema3 = S3.Schema.AnyNoContext;

const hasHost = (url: string) => !!new URL(url).host;

const blocks4: Blocks<Schema4> = {
  text: S.String.check(S.isMinLength(2), S.isMaxLength(5)),
  number: S.Natural,
  choice: S.Literals(['a', 'b']),
  decoded: S.FiniteFromString,
  link: S.String.check(S.isStartingWith('http'), S.makeFilter(hasHost)),
  list: (item) => S.Array(item),
  pair: (first, second) => S.Tuple([first, second]),
  record: (value) => S.Record(S.String, value),
  object: (a, b) => S.Struct({ a, b: S.optional(b) }),
  defaulted: (a) => S.Struct({ a, n: S.Number.pipe(S.withDecodingDefault(Effect.succeed(1))) }),
  union: (first, second) => S.Union([first, second]),
  checked: (inner, check) => inner.check(S.makeFilter(check)),
  tree(value) {
    const node: Schema4 = S.Struct({ value, kids: S.Array(S.suspend(() => node)) });
    return node;
  },
};

const blocks3: Blocks<Schema3> = {
  text: S3.String.pipe(S3.length({ min: 2, max: 5 })),
  number: S3.NonNegativeInt,
  choice: S3.Literal('a', 'b'),
  decoded: S3.NumberFromString,
  link: S3.String.pipe(S3.startsWith('http'), S3.filter(hasHost)),
  list: (item) => S3.Array(item),
  pair: (first, second) => S3.Tuple(first, second),
  record: (value) => S3.Record({ key: S3.String, value }),
  object: (a, b) => S3.Struct({ a, b: S3.optional(b) }),
  defaulted: (a) => S3.Struct({ a, n: S3.optionalWith(S3.Number, { default: () => 1 }) }),
  union: (first, second) => S3.Union(first, second),
  checked: (inner, check) => inner.pipe(S3.filter(check)),
  tree(value) {
    const node: Schema3 = S3.Struct({ value, kids: S3.Array(S3.suspend(() => node)) });
    return node;
  },
};

const async4: Schema4 = S.String.pipe(
  S.decodeTo(S.FiniteFromString, {
    decode: SchemaGetter.transformEffect((text: string) =>
      Effect.promise(() => Promise.resolve(text)),
    ),
    encode: SchemaGetter.passthrough(),
  }),
);
const async3 = S3.transformOrFail(S3.String, S3.NumberFromString, {
  decode: (text) => Effect3.promise(() => Promise.resolve(text)),
  encode: ParseResult.succeed,
});

const options = fc.record(
  {
    errors: fc.constantFrom('first' as const, 'all' as const),
    onExcessProperty: fc.constantFrom('ignore' as const, 'error' as const),
  },
  { requiredKeys: [], noNullPrototype: true },
);

/** Effect's own decoders wrap an exception in several ways. An Exit holds the exception itself. */
function verdict4(exit: Exit.Exit<unknown, unknown>): Verdict {
  if (Exit.isSuccess(exit)) return { data: exit.value };
  if (Cause.hasDies(exit.cause)) throw Cause.squash(exit.cause);
  return 'refused';
}

function verdict3(exit: Exit3.Exit<unknown, unknown>): Verdict {
  if (Exit3.isSuccess(exit)) return { data: exit.value };
  if (Cause3.isDie(exit.cause)) throw Cause3.squash(exit.cause);
  return 'refused';
}

test('Effect 4: a sync decoder agrees with its own call', () => {
  let passed = 0;
  const property = fc.property(trials(blocks4), options, ({ schema, input }, validatorOptions) => {
    expectAgreement({ schema: S.decodeUnknownResult(schema), input, validatorOptions }, (value) => {
      const exit = Effect.runSyncExit(
        Effect.suspend(() => S.decodeUnknownEffect(schema)(value, validatorOptions)),
      );
      if (Exit.isSuccess(exit)) passed++;
      return verdict4(exit);
    });
  });
  fc.assert(property, runs(200));
  expect(passed).toBeGreaterThan(50);
});

test('Effect 4: so does an async one', async () => {
  const schemas = trials({ ...blocks4, decoded: async4 });
  const property = fc.asyncProperty(schemas, options, ({ schema, input }, validatorOptions) =>
    expectAsyncAgreement(
      { schema: S.decodeUnknownPromise(schema), input, validatorOptions },
      (value) =>
        Effect.runPromiseExit(
          Effect.suspend(() => S.decodeUnknownEffect(schema)(value, validatorOptions)),
        ).then(verdict4),
    ),
  );
  await fc.assert(property, runs(100));
});

test('Effect 3: a sync decoder agrees with its own call', () => {
  let passed = 0;
  const property = fc.property(trials(blocks3), options, ({ schema, input }, validatorOptions) => {
    const decode = S3.decodeUnknownEither(schema);
    expectAgreement({ schema: decode, input, validatorOptions }, (value) => {
      const result = decode(value, validatorOptions);
      if (Either.isLeft(result)) return 'refused';
      passed++;
      return { data: result.right as unknown };
    });
  });
  fc.assert(property, runs(200));
  expect(passed).toBeGreaterThan(50);
});

test('Effect 3: so does an async one', async () => {
  const schemas = trials({ ...blocks3, decoded: async3 });
  const property = fc.asyncProperty(schemas, options, ({ schema, input }, validatorOptions) =>
    expectAsyncAgreement(
      { schema: S3.decodeUnknownPromise(schema), input, validatorOptions },
      (value) =>
        Effect3.runPromiseExit(
          Effect3.suspend(() => S3.decodeUnknown(schema)(value, validatorOptions)),
        ).then(verdict3),
    ),
  );
  await fc.assert(property, runs(100));
});

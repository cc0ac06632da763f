import fc from 'fast-check';
import * as v from 'valibot';
import { afterEach, expect, test } from 'vitest';
import { runs } from '../support/fuzz.js';
import { expectAgreement, expectAsyncAgreement, type Verdict } from './agreement.js';

/** A schema, with inputs that mostly fit it. */
interface Sample<Schema = v.GenericSchema> {
  readonly schema: Schema;
  readonly inputs: fc.Arbitrary<unknown>;
}

const stray = fc.constantFrom<unknown>(undefined, null, '', 'nope', 0, 1.5, true, [], {}, [1], {
  a: 1,
});

function sample<Schema>(schema: Schema, fitting: fc.Arbitrary<unknown>): Sample<Schema> {
  return { schema, inputs: fc.oneof({ weight: 6, arbitrary: fitting }, stray) };
}

const leaf = (schema: v.GenericSchema, ...inputs: unknown[]) =>
  sample(schema, fc.constantFrom(...inputs));
const isSecure = (url: string) => new URL(url).protocol === 'https:';
const isNotZero = (value: unknown) => {
  if (value === 0) throw new RangeError('Zero');
  return value !== '';
};
const tree: v.GenericSchema = v.object({ kids: v.array(v.lazy(() => tree)) });

const leaves = fc.constantFrom(
  leaf(v.pipe(v.string(), v.trim(), v.minLength(2, 'Too short')), 'ab', ' abc ', 'a '),
  leaf(v.pipe(v.number(), v.integer(), v.minValue(1)), 1, 7),
  leaf(v.picklist(['a', 'b']), 'a', 'b'),
  leaf(v.pipe(v.string(), v.toNumber(), v.maxValue(9)), '1', '10'),
  leaf(v.pipe(v.string(), v.url(), v.check(isSecure)), 'https://a.test', 'http://a.test', 'nope'),
  leaf(
    v.pipe(
      v.string(),
      v.transform((json): unknown => JSON.parse(json)),
    ),
    '1',
    '{}',
    '{',
  ),
  leaf(v.pipe(v.string(), v.parseJson(), v.strictObject({ a: v.number() })), '{"a":1}', '{"b":1}'),
  leaf(tree, { kids: [] }, { kids: [{ kids: [] }] }, { kids: [{ kids: [1] }] }),
);

const { samples } = fc.letrec<{ samples: Sample }>((tie) => {
  const one = (build: (inner: Sample) => Sample) => tie('samples').map(build);
  const two = (build: (a: Sample, b: Sample) => Sample) =>
    fc.tuple(tie('samples'), tie('samples')).map(([a, b]) => build(a, b));
  const fields = (a: Sample, b: Sample) => fc.record({ a: a.inputs, b: b.inputs });
  const tagged = (kind: string, { schema }: Sample) =>
    v.object({ kind: v.literal(kind), a: schema });
  return {
    samples: fc.oneof(
      { maxDepth: 3 },
      { weight: 4, arbitrary: leaves },
      one(({ schema, inputs }) => sample(v.array(schema), fc.array(inputs, { maxLength: 2 }))),
      one(({ schema, inputs }) => sample(v.record(v.string(), schema), fc.record({ a: inputs }))),
      one(({ schema, inputs }) => sample(v.optional(schema, 'ab'), inputs)),
      one(({ schema, inputs }) => sample(v.fallback(schema, 'instead'), inputs)),
      one(({ schema, inputs }) => sample(v.pipe(schema, v.check(isNotZero)), inputs)),
      one(({ schema, inputs }) => sample(v.config(schema, { abortPipeEarly: true }), inputs)),
      two((a, b) => sample(v.object({ a: a.schema, b: v.nullish(b.schema) }), fields(a, b))),
      two((a, b) => sample(v.strictObject({ a: a.schema, b: b.schema }), fields(a, b))),
      two((a, b) => sample(v.strictTuple([a.schema, b.schema]), fc.tuple(a.inputs, b.inputs))),
      two((a, b) => sample(v.union([a.schema, b.schema]), fc.oneof(a.inputs, b.inputs))),
      two((a, b) =>
        sample(v.intersect([v.object({ a: a.schema }), v.object({ b: b.schema })]), fields(a, b)),
      ),
      two((a, b) =>
        sample(
          v.variant('kind', [tagged('a', a), tagged('b', b)]),
          fc.record({ kind: fc.constantFrom('a', 'a', 'b', 'c'), a: a.inputs }),
        ),
      ),
    ),
  };
});

const asyncSamples = fc.tuple(samples, samples).map(([a, b]) => {
  const check = v.checkAsync((value) => Promise.resolve(value).then(isNotZero));
  const schema = v.objectAsync({ a: v.pipeAsync(a.schema, check), b: b.schema });
  return sample(schema, fc.record({ a: a.inputs, b: b.inputs }));
});

const configs = fc.record(
  { abortEarly: fc.boolean(), abortPipeEarly: fc.boolean(), lang: fc.constant('de') },
  { requiredKeys: [] },
);

function trialsOf<Schema>(all: fc.Arbitrary<Sample<Schema>>) {
  return all.chain(({ schema, inputs }) =>
    fc.record({
      schema: fc.constant(schema),
      value: inputs,
      global: configs,
      options: fc.option(configs, { nil: undefined }),
    }),
  );
}

const verdictOf = ({ success, output }: v.SafeParseResult<v.GenericSchema>): Verdict =>
  success ? { data: output } : 'refused';

afterEach(v.deleteGlobalConfig);

function useGlobally(config: v.GlobalConfig): void {
  v.deleteGlobalConfig();
  v.setGlobalConfig(config);
}

test('safeParse agrees with v.safeParse', () => {
  const passed: boolean[] = [];
  const property = fc.property(trialsOf(samples), ({ schema, value, global, options }) => {
    useGlobally(global);
    expectAgreement(
      { schema, input: () => value, ...(options && { validatorOptions: options }) },
      (input) => {
        const result = v.safeParse(schema, input, options);
        passed.push(result.success);
        return verdictOf(result);
      },
    );
  });
  fc.assert(property, runs(500));
  const share = passed.filter(Boolean).length / passed.length;
  expect(Math.min(share, 1 - share)).toBeGreaterThan(0.2);
});

test('safeParseAsync agrees with v.safeParseAsync', async () => {
  const property = fc.asyncProperty(
    trialsOf(asyncSamples),
    ({ schema, value, global, options }) => {
      useGlobally(global);
      return expectAsyncAgreement(
        { schema, input: () => value, ...(options && { validatorOptions: options }) },
        (input) => v.safeParseAsync(schema, input, options).then(verdictOf),
      );
    },
  );
  await fc.assert(property, runs(150));
});

import * as ark3 from 'arktype';
import * as ark2 from 'arktype2';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { runs } from '../support/fuzz.js';
import { expectAgreement, expectAsyncAgreement, type Verdict } from './agreement.js';

/** A definition in ArkType's syntax, with inputs that mostly fit it. */
interface Sample {
  readonly definition: unknown;
  readonly inputs: fc.Arbitrary<unknown>;
}

const stray = fc.constantFrom<unknown>(undefined, null, '', 'nope', 0, 1.5, true, [], {}, [1], {
  a: 1,
});

function sample(definition: unknown, fitting: fc.Arbitrary<unknown>): Sample {
  return { definition, inputs: fc.oneof({ weight: 6, arbitrary: fitting }, stray) };
}

const leaf = (definition: unknown, ...inputs: unknown[]) =>
  sample(definition, fc.constantFrom(...inputs));
const isSecure = (url: string) => new URL(url).protocol === 'https:';

function samplesWith(tree: unknown): fc.Arbitrary<Sample> {
  const leaves = fc.constantFrom(
    leaf('string > 1', 'ab', 'abc', 'a'),
    leaf('number.integer >= 1', 1, 7),
    leaf('"a" | "b" | 3', 'a', 'b', 3),
    leaf('string.email | null', 'a@b.test', null),
    leaf('string.numeric.parse', '1', '1.5'),
    leaf(['string', ':', isSecure], 'https://a.test', 'http://a.test', 'nope'),
    leaf(['string', '=>', (json: string): unknown => JSON.parse(json)], '1', '{}', '{'),
    leaf({ a: 'number = 5', '+': 'delete' }, {}, { a: 1, b: 2 }),
    leaf(tree, { kids: [] }, { kids: [{ kids: [] }] }, { kids: [{ kids: [1] }] }),
  );
  return fc.letrec<{ samples: Sample }>((tie) => {
    const one = (build: (inner: Sample) => Sample) => tie('samples').map(build);
    const two = (build: (a: Sample, b: Sample) => Sample) =>
      fc.tuple(tie('samples'), tie('samples')).map(([a, b]) => build(a, b));
    const fields = (a: Sample, b: Sample) => fc.record({ a: a.inputs, b: b.inputs });
    return {
      samples: fc.oneof(
        { maxDepth: 2 },
        { weight: 2, arbitrary: leaves },
        one(({ definition, inputs }) =>
          sample([definition, '[]'], fc.array(inputs, { maxLength: 2 })),
        ),
        one(({ definition, inputs }) =>
          sample({ '[string]': definition }, fc.record({ a: inputs })),
        ),
        two((a, b) => sample({ a: a.definition, 'b?': b.definition }, fields(a, b))),
        two((a, b) => sample({ a: a.definition, b: b.definition, '+': 'reject' }, fields(a, b))),
        two((a, b) => sample([a.definition, b.definition], fc.tuple(a.inputs, b.inputs))),
        two((a, b) => sample([a.definition, '|', b.definition], fc.oneof(a.inputs, b.inputs))),
        two((a, b) =>
          sample(
            [{ kind: '"a"', a: a.definition }, '|', { kind: '"b"', a: b.definition }],
            fc.record({ kind: fc.constantFrom('a', 'a', 'b', 'c'), a: a.inputs }),
          ),
        ),
      ),
    };
  }).samples;
}

// The majors share the syntax that is used here, so the newer one's types stand for both.
describe.each([
  [3, ark3],
  [2, ark2 as unknown as typeof ark3],
])('ArkType %i', (_major, { type, scope }) => {
  const { tree } = scope({ tree: { kids: 'tree[]' } }).export();

  /**
   * ArkType refuses a union whose branches overlap and transform differently. ArkType 3 also
   * optimizes a type on its second call, and may throw from then on, whatever the input.
   */
  function build(definition: unknown) {
    try {
      const schema = type.raw(definition);
      schema(undefined);
      schema(undefined);
      return schema;
    } catch {
      return undefined;
    }
  }

  // A type takes long to build, so each one gets several inputs.
  const trials = samplesWith(tree).chain(({ definition, inputs }) =>
    fc.tuple(fc.constant(definition), fc.array(inputs, { minLength: 6, maxLength: 6 })),
  );

  test('the wrappers agree with a call of the type', async () => {
    const passed: boolean[] = [];
    const property = fc.asyncProperty(trials, async ([definition, values]) => {
      const schema = build(definition);
      fc.pre(!!schema);
      const native = (input: unknown): Verdict => {
        const output: unknown = schema(input);
        passed.push(!(output instanceof type.errors));
        return output instanceof type.errors ? 'refused' : { data: output };
      };
      for (const value of values) {
        const trial = { schema, input: () => structuredClone(value) };
        expectAgreement(trial, native);
        await expectAsyncAgreement(trial, (input) => Promise.resolve().then(() => native(input)));
      }
    });
    await fc.assert(property, runs(40));
    const share = passed.filter(Boolean).length / passed.length;
    expect(Math.min(share, 1 - share)).toBeGreaterThan(0.2);
  });
});

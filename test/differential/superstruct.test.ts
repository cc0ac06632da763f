import fc from 'fast-check';
import * as s from 'superstruct';
import { expect, test } from 'vitest';
import { runs } from '../support/fuzz.js';
import { expectAgreement, expectAsyncAgreement, type Verdict } from './agreement.js';
import { trials, type Blocks } from './schema-blocks.js';

type Struct = s.Struct;
const loose = (struct: object) => struct as Struct;

const blocks: Blocks<Struct> = {
  text: loose(s.size(s.string(), 2, 5)),
  number: loose(s.min(s.integer(), 0)),
  choice: loose(s.enums(['a', 'b'])),
  decoded: loose(s.coerce(s.number(), s.string(), Number)),
  link: loose(s.refine(s.pattern(s.string(), /^http/), 'host', (url) => !!new URL(url).host)),
  list: (item) => loose(s.array(item)),
  pair: (first, second) => loose(s.tuple([first, second])),
  record: (value) => loose(s.record(s.string(), value)),
  object: (a, b) => loose(s.object({ a, b: s.optional(b) })),
  defaulted: (a) => loose(s.type({ a, n: s.defaulted(s.number(), 1) })),
  union: (first, second) => loose(s.union([first, second])),
  checked: (inner, check) => s.refine(inner, 'check', check),
  tree(value) {
    const node: Struct = loose(s.object({ value, kids: s.array(s.lazy(() => node)) }));
    return node;
  },
};

const options = fc.option(
  fc.record({ coerce: fc.boolean(), mask: fc.boolean() }, { requiredKeys: [] }),
  { nil: undefined },
);

test('the wrappers agree with `validate`, which coerces unless it is told not to', async () => {
  let passed = 0;
  const property = fc.asyncProperty(trials(blocks), options, async ({ schema, input }, given) => {
    const trial = { schema, input, ...(given && { validatorOptions: given }) };
    const native = (value: unknown): Verdict => {
      const [error, data] = schema.validate(value, { coerce: true, ...given });
      if (!error) passed++;
      return error ? 'refused' : { data };
    };
    expectAgreement(trial, native);
    await expectAsyncAgreement(trial, (value) => Promise.resolve(value).then(native));
  });
  await fc.assert(property, runs(300));
  expect(passed).toBeGreaterThan(100);
});

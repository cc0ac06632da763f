import fc from 'fast-check';

/** How one validator writes the schemas that `trials` combines. */
export interface Blocks<Schema> {
  /** Text of two to five characters. */
  readonly text: Schema;
  /** A whole number from 0. */
  readonly number: Schema;
  /** "a" or "b". */
  readonly choice: Schema;
  /** Digits that are decoded into a number. */
  readonly decoded: Schema;
  /** A check that text starts with "http", then one that throws if it is no URL. */
  readonly link: Schema;
  readonly list: (item: Schema) => Schema;
  readonly pair: (first: Schema, second: Schema) => Schema;
  readonly record: (value: Schema) => Schema;
  /** `{ a, b? }` */
  readonly object: (a: Schema, b: Schema) => Schema;
  /** `{ a, n }`, where `n` is a number with a default. */
  readonly defaulted: (a: Schema) => Schema;
  readonly union: (first: Schema, second: Schema) => Schema;
  readonly checked: (inner: Schema, check: (value: unknown) => boolean) => Schema;
  /** `{ value, kids }`, where `kids` is a list of the same. */
  readonly tree: (value: Schema) => Schema;
}

interface Sample<Schema> {
  readonly schema: Schema;
  readonly values: fc.Arbitrary<unknown>;
}

const STRAYS = fc.constantFrom<unknown>(
  undefined,
  null,
  '',
  'nope',
  'http',
  -1,
  1.5,
  [],
  {},
  { x: 1 },
);

const CHECKS = [
  () => true,
  () => false,
  (value: unknown) => typeof value !== 'string',
  (value: unknown) => {
    if (typeof value === 'number') throw new RangeError('outage');
    return true;
  },
];

/** A schema with values that mostly fit it. */
function sample<Schema>(schema: Schema, fitting: fc.Arbitrary<unknown>): Sample<Schema> {
  return { schema, values: fc.oneof({ arbitrary: fitting, weight: 6 }, STRAYS) };
}

function samples<Schema>(blocks: Blocks<Schema>): fc.Arbitrary<Sample<Schema>> {
  const few = <Item>(item: fc.Arbitrary<Item>) => fc.array(item, { maxLength: 2 });
  return fc.letrec<{ any: Sample<Schema> }>((tie) => {
    const one = tie('any');
    const two = fc.tuple(one, one);
    const any = fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(
        sample(blocks.text, fc.constantFrom('ab', 'abcde')),
        sample(blocks.number, fc.nat(9)),
        sample(blocks.choice, fc.constantFrom('a', 'b')),
        sample(blocks.decoded, fc.constantFrom('1', '20')),
        sample(blocks.link, fc.constantFrom('https://example.com', 'https://example.org', 'nope')),
      ),
      one.map((a) => sample(blocks.list(a.schema), few(a.values))),
      two.map(([a, b]) => sample(blocks.pair(a.schema, b.schema), fc.tuple(a.values, b.values))),
      one.map((a) => sample(blocks.record(a.schema), fc.record({ k: a.values, 0: a.values }))),
      two.map(([a, b]) =>
        sample(
          blocks.object(a.schema, b.schema),
          fc.record({ a: a.values, b: b.values, extra: fc.nat(1) }, { requiredKeys: ['a'] }),
        ),
      ),
      one.map((a) =>
        sample(
          blocks.defaulted(a.schema),
          fc.record({ a: a.values, n: fc.nat(9) }, { requiredKeys: ['a'] }),
        ),
      ),
      two.map(([a, b]) => sample(blocks.union(a.schema, b.schema), fc.oneof(a.values, b.values))),
      fc
        .tuple(one, fc.constantFrom(...CHECKS))
        .map(([a, check]) => ({ schema: blocks.checked(a.schema, check), values: a.values })),
      one.map((a) => {
        const leaf = fc.record({ value: a.values, kids: fc.constant([]) });
        return sample(blocks.tree(a.schema), fc.record({ value: a.values, kids: few(leaf) }));
      }),
    );
    return { any };
  }).any;
}

/** Generated schemas, each with an input. */
export function trials<Schema>(blocks: Blocks<Schema>) {
  return samples(blocks).chain(({ schema, values }) =>
    values.map((value) => ({ schema, value, input: () => structuredClone(value) })),
  );
}

import {
  FormatRegistry,
  Kind,
  Type as Old,
  TypeRegistry,
  type TSchema as OldSchema,
} from '@sinclair/typebox';
import { TypeCompiler } from '@sinclair/typebox/compiler';
import fc from 'fast-check';
import Type, { type TSchema } from 'typebox';
import { Compile } from 'typebox/compile';
import { expect, test } from 'vitest';
import { runs } from '../support/fuzz.js';
import { expectAgreement } from './agreement.js';
import { trials, type Blocks } from './schema-blocks.js';

const hasHost = (url: string) => !!new URL(url).host;
let trees = 0;

const blocks: Blocks<TSchema> = {
  text: Type.String({ minLength: 2, maxLength: 5 }),
  number: Type.Integer({ minimum: 0 }),
  choice: Type.Enum(['a', 'b']),
  decoded: Type.Decode(Type.String({ pattern: '^\\d+$' }), Number),
  link: Type.Refine(
    Type.Refine(Type.String(), (url) => url.startsWith('http')),
    hasHost,
  ),
  list: (item) => Type.Array(item),
  pair: (first, second) => Type.Tuple([first, second]),
  record: (value) => Type.Record(Type.String(), value),
  object: (a, b) => Type.Object({ a, b: Type.Optional(b) }, { additionalProperties: false }),
  defaulted: (a) => Type.Object({ a, n: Type.Optional(Type.Number({ default: 1 })) }),
  union: (first, second) => Type.Union([first, second]),
  checked: (inner, check) => Type.Refine(inner, check),
  tree(value) {
    const name = `Tree${String(trees++)}`;
    return Type.Cyclic({ [name]: Type.Object({ value, kids: Type.Array(Type.Ref(name)) }) }, name);
  },
};

FormatRegistry.Set('with-host', hasHost);
TypeRegistry.Set<{ check: (value: unknown) => boolean }>('Checked', ({ check }, value) =>
  check(value),
);

const oldBlocks: Blocks<OldSchema> = {
  text: Old.String({ minLength: 2, maxLength: 5 }),
  number: Old.Integer({ minimum: 0 }),
  choice: Old.Union([Old.Literal('a'), Old.Literal('b')]),
  decoded: Old.Transform(Old.String({ pattern: '^\\d+$' }))
    .Decode(Number)
    .Encode(String),
  link: Old.String({ pattern: '^http', format: 'with-host' }),
  list: (item) => Old.Array(item),
  pair: (first, second) => Old.Tuple([first, second]),
  record: (value) => Old.Record(Old.String(), value),
  object: (a, b) => Old.Object({ a, b: Old.Optional(b) }, { additionalProperties: false }),
  defaulted: (a) => Old.Object({ a, n: Old.Optional(Old.Number({ default: 1 })) }),
  union: (first, second) => Old.Union([first, second]),
  // 0.34 cannot intersect a transform, but can negate one twice.
  checked: (inner, check) =>
    Old.Intersect([Old.Not(Old.Not(inner)), Old.Unsafe({ [Kind]: 'Checked', check })]),
  tree: (value) => Old.Recursive((node) => Old.Object({ value, kids: Old.Array(node) })),
};

test('TypeBox 1: the wrappers agree with `Check`, and give what `Decode` does', () => {
  let passed = 0;
  const property = fc.property(trials(blocks), ({ schema, input }) => {
    const compiled = Compile(schema);
    expectAgreement({ schema: compiled, input }, (value) => {
      if (!compiled.Check(value)) return 'refused';
      passed++;
      return { data: compiled.Decode(value) };
    });
  });
  fc.assert(property, runs(200));
  expect(passed).toBeGreaterThan(50);
});

test('0.34: so do they here', () => {
  let passed = 0;
  const property = fc.property(trials(oldBlocks), ({ schema, input }) => {
    const compiled = TypeCompiler.Compile(schema);
    expectAgreement({ schema: compiled, input }, (value) => {
      if (!compiled.Check(value)) return 'refused';
      passed++;
      return { data: compiled.Decode(value) };
    });
  });
  fc.assert(property, runs(200));
  expect(passed).toBeGreaterThan(50);
});

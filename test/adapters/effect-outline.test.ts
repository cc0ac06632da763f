import { Schema as S } from 'effect';
import { Schema as S3 } from 'effect3';
import { describe, expect, test } from 'vitest';
import { effectOutline } from '../../src/adapters/effect/outline.js';
import type { Path } from '../../src/model/path.js';

const at = (schema: object, ...path: Path) => effectOutline(schema as never)?.(path);

const tree4 = (): S.Top => S.Struct({ id: S.Number, kids: S.Array(S.suspend(tree4)) });
const tree3 = (): S3.Schema.Any => S3.Struct({ id: S3.Number, kids: S3.Array(S3.suspend(tree3)) });

describe.each([
  [
    'Effect 4',
    S.Struct({
      name: S.optionalKey(S.NonEmptyString.annotate({ title: 'Name', examples: ['Ada'] })),
      port: S.FiniteFromString.annotateKey({ title: 'Port' }),
      pair: S.Tuple([S.Boolean, S.NullOr(S.Literal('a'))]),
      limits: S.Record(S.String, S.Number),
      tree: tree4(),
    }),
  ],
  [
    'Effect 3',
    S3.Struct({
      name: S3.optionalWith(S3.NonEmptyString, { default: () => '', exact: true }).annotations({
        title: 'Name',
        examples: ['Ada'],
      }),
      port: S3.propertySignature(S3.NumberFromString).annotations({ title: 'Port' }),
      pair: S3.Tuple(S3.Boolean, S3.NullOr(S3.Literal('a'))),
      limits: S3.Record({ key: S3.String, value: S3.Number }),
      tree: tree3(),
    }),
  ],
])('the outline of %s', (_name, schema) => {
  test('gives keys, and the input side of each field', () => {
    expect(at(schema)?.keys).toEqual(['name', 'port', 'pair', 'limits', 'tree']);
    expect(at(schema, 'name')).toMatchObject({
      isOptional: true,
      title: 'Name',
      examples: ['Ada'],
    });
    expect(at(schema, 'port')).toMatchObject({
      isOptional: false,
      title: 'Port',
      kinds: ['string'],
    });
    expect(at(schema, 'pair', 1)?.kinds).toEqual(['string', 'null']);
    expect(at(schema, 'limits', 'any')?.kinds).toEqual(['number']);
    expect(at(schema, 'other')?.schemas).toEqual([]);
  });

  test('follows a schema that builds itself without end', () => {
    expect(at(schema, 'tree', 'kids', 3, 'kids', 0)?.keys).toEqual(['id', 'kids']);
  });
});

test("the titles that Effect 3 gives its own schemas are nobody's label", () => {
  const schemas = Object.values(S3).filter(S3.isSchema);
  expect(schemas.flatMap((schema) => at(schema as object)?.title ?? [])).toEqual([]);
});

test('a decoder hides its schema', () => {
  expect(at(S.decodeUnknownResult(S.String))).toBeUndefined();
});

import { Schema as S } from 'effect';
import { Schema as S3 } from 'effect3';
import { safeParse, toMessage } from 'plainfault';
import { expect, test } from 'vitest';
import * as z from 'zod';

type Row = [S.Codec<unknown, unknown>, S3.Schema.AnyNoContext, z.ZodType, input: unknown];

const CLOSED = { onExcessProperty: 'error' } as const;
const letters = Array.from('abcdefghijkl');
const source: [Row[0], Row[1], Row[2]] = [
  S.Union([S.Struct({ file: S.String }), S.Struct({ url: S.String })]),
  S3.Union(S3.Struct({ file: S3.String }), S3.Struct({ url: S3.String })),
  z.union([z.strictObject({ file: z.string() }), z.strictObject({ url: z.string() })]),
];

// prettier-ignore
test.each<[...Row, says: RegExp]>([
  [S.Union([S.Literals(['fast', 'slow']), S.String.check(S.isStartingWith('x-'))]), S3.Union(S3.Literal('fast', 'slow'), S3.String.pipe(S3.startsWith('x-'))), z.union([z.enum(['fast', 'slow']), z.string().startsWith('x-')]), 'fsat', /"slow".*"x-"/],
  [S.Union([S.Literals(['always', 'never']), S.Struct({ a: S.String })]), S3.Union(S3.Literal('always', 'never'), S3.Struct({ a: S3.String })), z.union([z.enum(['always', 'never']), z.object({ a: z.string() })]), 'alwys', /mean "always"/],
  [S.Union([...letters.map((each) => S.Literal(each)), S.Boolean]), S3.Union(...letters.map((each) => S3.Literal(each)), S3.Boolean), z.union([...letters.map((each) => z.literal(each)), z.boolean()]), 7, /"a", "b"/],
  [...source, {}, /file.* url/],
  [...source, { fiel: 'a' }, /mean "file"/],
])('union %# reads as it does with Zod', (schema4, schema3, zod, input, says) => {
  const expected = toMessage(safeParse(zod, input));
  expect(expected).toMatch(says);
  expect(toMessage(safeParse(S.decodeUnknownResult(schema4, CLOSED), input))).toBe(expected);
  expect(toMessage(safeParse(S3.decodeUnknownEither(schema3, CLOSED), input))).toBe(expected);
});

import { Schema as S } from 'effect';
import { Schema as S3 } from 'effect3';
import { safeParse, toMessage } from 'plainfault';
import { expect, test } from 'vitest';

type Pair = [S.Codec<unknown, unknown>, S3.Schema.AnyNoContext];

const CLOSED = { onExcessProperty: 'error' } as const;
const letters = Array.from('abcdefghijkl');
const source: Pair = [
  S.Union([S.Struct({ file: S.String }), S.Struct({ url: S.String })]),
  S3.Union(S3.Struct({ file: S3.String }), S3.Struct({ url: S3.String })),
];

// prettier-ignore
test.each<[...Pair, input: unknown, says: RegExp]>([
  [S.Union([S.Literals(['fast', 'slow']), S.String.check(S.isStartingWith('x-'))]), S3.Union(S3.Literal('fast', 'slow'), S3.String.pipe(S3.startsWith('x-'))), 'fsat', /^[^?]*"slow".*"x-".*mean "fast"/],
  [S.Union([S.Literal('auto'), S.String.check(S.isStartingWith('x-'))]), S3.Union(S3.Literal('auto'), S3.String.pipe(S3.startsWith('x-'))), 'atuo', /"auto".*"x-"/],
  [S.Union([S.Literals(['always', 'never']), S.Struct({ a: S.String })]), S3.Union(S3.Literal('always', 'never'), S3.Struct({ a: S3.String })), 'alwys', /mean "always"/],
  [S.Union([...letters.map((each) => S.Literal(each)), S.Boolean]), S3.Union(...letters.map((each) => S3.Literal(each)), S3.Boolean), 7, /^Must be [^()]*"a", "b"/],
  [...source, {}, /file.*url/],
  [...source, { fiel: 'a' }, /^(?!.*url).*mean "file"/],
])('a union given $2 names what was meant, in both majors: $3', (schema4, schema3, input, says) => {
  expect(toMessage(safeParse(S.decodeUnknownResult(schema4, CLOSED), input))).toMatch(says);
  expect(toMessage(safeParse(S3.decodeUnknownEither(schema3, CLOSED), input))).toMatch(says);
});

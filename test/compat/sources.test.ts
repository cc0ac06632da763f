import { inspect } from 'node:util';
import fc from 'fast-check';
import { isValidationFailure, toIssues, toMessage } from 'plainfault';
import { zodAdapter } from 'plainfault/adapters';
import { generateError, parse, safeParse } from 'plainfault/compat/zod-error';
import * as ours4 from 'plainfault/compat/zod-validation-error';
import * as ours3 from 'plainfault/compat/zod-validation-error/v3';
import { normalize } from 'plainfault/core';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import * as theirs4 from 'zod-validation-error';
import * as theirs3 from 'zod-validation-error/v3';
import { z as z3 } from 'zod/v3';
import { runs } from '../support/fuzz.js';
import { thrownBy } from '../support/thrown-by.js';
import { anyCase, zod3ErrorOf, zod4ErrorOf } from './support/cases.js';

describe.each([
  ['our zod-validation-error', ours4.fromError, zod4ErrorOf],
  ['our zod-validation-error on Zod 3', ours4.fromError, zod3ErrorOf],
  ['our zod-validation-error/v3', ours3.fromError, zod3ErrorOf],
  ['zod-validation-error', theirs4.fromError, zod4ErrorOf],
  ['zod-validation-error/v3', theirs3.fromError, zod3ErrorOf],
  ['our zod-error', generateError, zod4ErrorOf],
  ['our zod-error on Zod 3', generateError, zod3ErrorOf],
])('an error of %s', (_name, wrap: (error: unknown) => Error, errorOf) => {
  test('gives the issues of the Zod error behind it', () => {
    fc.assert(
      fc.property(anyCase, (each) => {
        const error = errorOf(each);
        expect(toIssues(wrap(error))).toEqual(toIssues(error));
        expect(isValidationFailure(wrap(error))).toBe(true);
      }),
      runs(200),
    );
  });

  test.each([new Error('The database is down'), 'text'])(
    'is rethrown when it wraps %s',
    (cause) => {
      const wrapper = wrap(cause);
      expect(thrownBy(() => toIssues(wrapper))).toBe(wrapper);
      expect(isValidationFailure(wrapper)).toBe(false);
    },
  );
});

const schema = z.object({ name: z.string().min(3) });
const TOO_SHORT = 'name: Must be at least 3 characters';

test('what the parse functions of zod-error throw and return', () => {
  const old = z3.object({ name: z3.string().min(3) });
  expect(toMessage(thrownBy(() => parse(schema, { name: 'a' })))).toBe(TOO_SHORT);
  expect(toMessage(safeParse(schema, { name: 'a' }))).toBe(TOO_SHORT);
  expect(toMessage(safeParse(old, { name: 'a' }))).toBe(TOO_SHORT);
  expect(toIssues(safeParse(schema, { name: 'abc' }))).toEqual([]);
});

test('the issues behind an error of zod-error stay out of logs and JSON', () => {
  const result = safeParse(schema, { name: 'a' }, { transform: () => 'No' });
  expect(inspect(result)).toBe("{ success: false, error: { message: 'No' } }");
  expect(JSON.stringify(result)).toBe('{"success":false,"error":{"message":"No"}}');
});

test('a ValidationError after a trip through JSON, and in the core', () => {
  const error = ours4.fromError(schema.safeParse({ name: 'a' }).error);
  expect(toMessage(JSON.parse(JSON.stringify(error)))).toBe(TOO_SHORT);
  expect(normalize(error, { adapters: [zodAdapter] })).toEqual(toIssues(error));
});

test("the error map's words for unknown keys do not pass for Zod 3's", () => {
  const strict = z.strictObject({ mail: z.email() });
  const { error } = strict.safeParse({ mail: 'a', b: 1 }, { error: ours4.createErrorMap() });
  expect(toIssues(ours4.fromError(error)).map(({ code }) => code)).toEqual([
    'invalid_format',
    'unknown_key',
  ]);
});

test("an error map's text counts as authored, so it is kept with any input that it shows", () => {
  const error = ours4.createErrorMap({ reportInput: 'typeAndValue' });
  expect(toMessage(schema.safeParse({ name: 'ab' }, { error }))).toBe(
    'name: expected string to contain at least 3 character(s), received "ab"',
  );
});

test('any other error with Zod issues in its details is rethrown', () => {
  const details = schema.safeParse({}).error?.issues;
  const error = Object.assign(new Error('The upstream reply is malformed'), { details });
  expect(thrownBy(() => toIssues(error))).toBe(error);
});

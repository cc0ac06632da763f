import { runInNewContext } from 'node:vm';
import { SchemaError } from '@standard-schema/utils';
import {
  createIssue,
  isValidationFailure,
  safeParse,
  toError,
  toErrorObject,
  toIssues,
  toMessage,
} from 'plainfault';
import { zod3Adapter, zodAdapter } from 'plainfault/adapters';
import { normalize } from 'plainfault/core';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import * as mini from 'zod/mini';
import { z as z3 } from 'zod3';
import { thrownBy } from '../support/thrown-by.js';

const viaJson = (value: unknown): unknown => JSON.parse(JSON.stringify(value));
const zod = z.string().min(3);
const zod3 = z3.string().min(3);
const valibot = v.pipe(v.string(), v.minLength(3));
const expected = [
  { code: 'too_short', path: [], params: { min: 3 }, message: 'Must be at least 3 characters' },
];
const ours = safeParse(zod, 'a');

test.each(
  Object.entries({
    'a Zod error': thrownBy(() => zod.parse('a')),
    'a Zod mini error': thrownBy(() => mini.parse(zod, 'a')),
    'Zod issues': zod.safeParse('a').error?.issues,
    'a Zod 3 error': thrownBy(() => zod3.parse('a')),
    'Zod 3 issues': zod3.safeParse('a').error?.issues,
    'a Valibot error': thrownBy(() => v.parse(valibot, 'a')),
    'Valibot issues': v.safeParse(valibot, 'a').issues,
    'our result': ours,
    'our result through JSON': viaJson(ours),
    'our issues': ours.issues,
    'our error': ours.error,
    'our error through JSON': viaJson(ours.error),
    "our issues in a library's error": Object.assign(new Error('No'), { issues: ours.issues }),
    'our issues in a SchemaError': new SchemaError(ours.issues ?? []),
    'a result that holds an error object': { success: false, error: toErrorObject(ours) },
  }),
)('%s is a source', (_name, source) => {
  expect(toIssues(source)).toStrictEqual(expected);
  expect(isValidationFailure(source)).toBe(true);
});

test.each(
  [
    null,
    undefined,
    [],
    zod.safeParse('abc'),
    v.safeParse(valibot, 'abc'),
    { value: 1 },
    safeParse(zod, 'abc'),
  ].map((source) => [source]),
)('a successful or empty source holds no issues (%#)', (source) => {
  expect([
    toIssues(source),
    toMessage(source, { prefix: 'Bad: ' }),
    isValidationFailure(source),
  ]).toEqual([[], '', false]);
});

test.each([
  new Error('The database is down'),
  new DOMException('Aborted'),
  runInNewContext('new RangeError("elsewhere")'),
  Object.assign(new Error('Tracker'), { issues: [{ message: 'Open' }] }),
  Object.assign(new Error('Tracker'), { issues: [] }),
  Object.assign(new Error('Upstream'), { status: 502, errors: [] }),
  Object.assign(new Error('Model'), { name: 'ValidationError', errors: {}, value: 1 }),
  new AggregateError([new Error('a')]),
] as unknown[])('an error that is no validation failure is rethrown unchanged (%#)', (error) => {
  expect(thrownBy(() => toMessage(error))).toBe(error);
  expect(isValidationFailure(error)).toBe(false);
});

test.each(
  [
    'CANARY',
    1,
    true,
    {},
    [1],
    { success: false },
    () => 1,
    Promise.resolve(),
    [new Error('a')],
    { status: 500, errors: [] },
  ].map((source) => [source]),
)('the unusable source $0 is a TypeError that says what is accepted', (source) => {
  const error = thrownBy(() => toIssues(source));
  expect(error).toBeInstanceOf(TypeError);
  expect(String(error)).toMatch(/the source must be a validator's error/);
  expect(String(error)).not.toContain('CANARY');
});

test.each(
  Object.entries({
    locale: 'de',
    timeZone: 'Mars/Base',
    labels: { a: 1 },
    messages: [],
    fieldMessages: { a: 1 },
    translate: 't',
    pathStyle: 'slash',
    keepMessages: 1,
    reveal: 'a',
    secrets: [1],
    unions: 'some',
    in: 'url',
    adapters: [{}],
    maxIssues: -1,
    prefix: 1,
    formatIssue: 'x',
  }),
)('a bad %s is a TypeError that names it', (name, value) => {
  expect(() => toMessage(ours, { [name]: value })).toThrow(`plainfault: option "${name}" must be `);
});

test("an app's issues mix with a validator's", () => {
  const taken = createIssue({ path: 'user.name', message: 'Is taken', in: 'body' });
  expect(taken).toStrictEqual({
    code: 'check_failed',
    path: ['user', 'name'],
    params: {},
    message: 'Is taken',
    authored: true,
    in: 'body',
  });
  expect(toMessage([taken, ...(zod.safeParse('a').error?.issues ?? [])])).toBe(
    'user.name: Is taken; Must be at least 3 characters',
  );
});

test('createIssue words a code, and refuses what lacks its params', () => {
  const issue = createIssue({
    path: ['again'],
    code: 'must_match',
    params: { other: ['password'] },
  });
  expect(toMessage([issue], { labels: { password: 'Your password' } })).toBe(
    'again: Must match Your password',
  );
  // @ts-expect-error -- `min` is missing
  expect(() => createIssue({ path: [], code: 'too_short' })).toThrow('params.min');
});

describe('portable issues', () => {
  const german = { ...expected[0], message: 'Zu kurz' };

  test('keep their message unless the call has words of its own', () => {
    expect(toMessage([german], { labels: { a: 'A' }, messages: { required: 'x' } })).toBe(
      'Zu kurz',
    );
    expect(toMessage([german], { locale: { tag: 'en' } })).toBe('Must be at least 3 characters');
    expect(toMessage([german], { messages: { too_short: '{min}+' } })).toBe('3+');
  });

  test('keep the count of those that were left out', () => {
    const sent = viaJson(toErrorObject(z.array(z.string()).safeParse([1, 2, 3]), { maxIssues: 1 }));
    expect(toMessage(sent)).toBe('[0]: Must be text; and 2 more');
    expect(toError(sent).toJSON().omitted).toBe(2);
    expect(toErrorObject(toError(sent), { maxIssues: 0 }).omitted).toBe(3);
  });

  test('from a later version keep their words', () => {
    const body = {
      name: 'ValidationError',
      version: 2,
      issues: [{ code: 'newer', path: ['a'], params: {}, message: 'New words' }],
    };
    expect(toIssues(body, { locale: { tag: 'en' } })).toEqual([
      {
        code: 'invalid',
        path: ['a'],
        params: { vendorCode: 'newer' },
        message: 'New words',
        authored: true,
      },
    ]);
  });
});

test('normalize uses only the adapters that it is given', () => {
  expect(normalize(zod.safeParse('a'), { adapters: [zodAdapter] })).toEqual(expected);
  expect(normalize(zod3.safeParse('a'), { adapters: [zodAdapter, zod3Adapter] })).toEqual(expected);
  expect(() => normalize(v.safeParse(valibot, 'a'), { adapters: [zodAdapter] })).toThrow(TypeError);
});

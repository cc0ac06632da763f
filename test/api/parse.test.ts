import { setImmediate } from 'node:timers/promises';
import {
  createIssue,
  isValidationError,
  parse,
  parseAsync,
  safeParse,
  safeParseAsync,
  toErrorObject,
  ValidationError,
  withDefaults,
  withValidation,
} from 'plainfault';
import * as v from 'valibot';
import { describe, expect, test, vi } from 'vitest';
import * as z from 'zod';
import * as mini from 'zod/mini';
import { z as z3 } from 'zod3';
import { thrownBy } from '../support/thrown-by.js';

const user = z.object({ name: z.string().trim() });

describe.each(
  Object.entries({
    zod: {
      sync: (check: () => boolean) => z.object({ a: z.string().refine(check) }),
      async: (check: () => Promise<boolean>) => z.object({ a: z.string().refine(check) }),
    },
    'zod transform': {
      sync: (check: () => boolean) =>
        z.object({ a: z.string().transform(check).pipe(z.literal(true)) }),
      async: (check: () => Promise<boolean>) =>
        z.object({ a: z.string().transform(check).pipe(z.literal(true)) }),
    },
    mini: {
      sync: (check: () => boolean) => mini.object({ a: mini.string().check(mini.refine(check)) }),
      async: (check: () => Promise<boolean>) =>
        mini.object({ a: mini.string().check(mini.refine(check)) }),
    },
    zod3: {
      sync: (check: () => boolean) => z3.object({ a: z3.string().refine(check) }),
      async: (check: () => Promise<boolean>) => z3.object({ a: z3.string().refine(check) }),
    },
    valibot: {
      sync: (check: () => boolean) => v.object({ a: v.pipe(v.string(), v.check(check)) }),
      async: (check: () => Promise<boolean>) =>
        v.objectAsync({ a: v.pipeAsync(v.string(), v.checkAsync(check)) }),
    },
  }),
)('user code in %s', (_name, make) => {
  const input = { a: '' };
  const outage = new Error('The database is down');

  test('runs once', async () => {
    const check = vi.fn(() => false);
    expect(safeParse(make.sync(check), input).error?.issues).toHaveLength(1);
    const slowCheck = vi.fn(() => Promise.resolve(false));
    expect((await safeParseAsync(make.async(slowCheck), input)).error?.issues).toHaveLength(1);
    expect([check.mock.calls.length, slowCheck.mock.calls.length]).toEqual([1, 1]);
  });

  test('throws unchanged', async () => {
    const schema = make.sync(() => {
      throw outage;
    });
    expect(thrownBy(() => safeParse(schema, input))).toBe(outage);
    await expect(safeParseAsync(schema, input)).rejects.toBe(outage);
    await expect(
      parseAsync(
        make.async(() => Promise.reject(outage)),
        input,
      ),
    ).rejects.toBe(outage);
  });

  // Vitest fails the run on an unhandled rejection.
  test('that is async makes a sync wrapper name the async one', async () => {
    const schema = make.async(() => Promise.reject(outage));
    expect(() => parse(schema, input)).toThrow(
      new TypeError('plainfault: this schema is async, so use parseAsync instead of parse'),
    );
    expect(() => safeParse(schema, input)).toThrow('safeParseAsync');
    await setImmediate();
  });
});

test('parse gives the output or throws a ValidationError', () => {
  expect(parse(user, { name: ' a ' })).toEqual({ name: 'a' });
  const error = thrownBy(() => parse(user, {}, { prefix: 'Bad user: ' }));
  expect(isValidationError(error)).toBe(true);
  expect(String(error)).toBe('ValidationError: Bad user: name: Must be provided');
  expect((error as Error).stack).toMatch(/^ValidationError: /);
  expect(Object.keys(error as object)).toEqual(['issues']);
});

test('safeParse builds its error once', () => {
  const result = safeParse(user, {});
  expect(result.error).toBe(result.error);
  expect(result.error?.toJSON()).toEqual(toErrorObject(result));
  expect(safeParse(user, { name: 'a' })).toStrictEqual({ success: true, data: { name: 'a' } });
});

test.each([null, {}, 'schema', () => 1])('%s is no schema', (schema) => {
  expect(() => parse(schema as never, 1)).toThrow('the schema must be');
});

test('isValidationError goes by neither class nor name', async () => {
  vi.resetModules();
  const copy = await import('plainfault');
  expect(copy.ValidationError).not.toBe(ValidationError);
  expect(isValidationError(new copy.ValidationError([]))).toBe(true);
  expect(
    isValidationError(Object.assign(new Error(), { name: 'ValidationError', issues: [] })),
  ).toBe(false);
});

test('withValidation gives plain results and passes further arguments', async () => {
  const greet = withValidation(user, ({ name }, greeting: string) => {
    if (name === 'root')
      throw new ValidationError([createIssue({ path: ['name'], message: 'Is taken' })]);
    if (name === 'crash') throw new RangeError('Crashed');
    return `${greeting} ${name}`;
  });
  expect(await greet({ name: ' a' }, 'Hi')).toStrictEqual({ success: true, data: 'Hi a' });
  expect(await greet({} as never, 'Hi')).toStrictEqual({
    success: false,
    error: toErrorObject(safeParse(user, {})),
  });
  expect(await greet({ name: 'root' }, 'Hi')).toMatchObject({
    error: { message: 'name: Is taken' },
  });
  await expect(greet({ name: 'crash' }, 'Hi')).rejects.toThrow(RangeError);
});

test('withDefaults binds options, and a call adds to them', () => {
  const bound = withDefaults({
    labels: { a: 'A' },
    secrets: ['a'],
    reveal: true,
    grouping: 'first',
    prefix: '> ',
  });
  const schema = z.object({ a: z.number(), b: z.number() });
  const input = { a: 'x', b: 'y' };
  expect(bound.safeParse(schema, input).error?.message).toBe(
    '> A: Must be a number; b: Must be a number (received "y")',
  );
  expect(
    bound.toMessage(schema.safeParse(input), { input, labels: { b: 'B' }, secrets: ['b'] }),
  ).toBe('> A: Must be a number; B: Must be a number');
  expect(bound.toFieldErrors(schema.safeParse(input)).fieldErrors.a).toBe('Must be a number');
  expect(() => withDefaults({ unions: 'some' as never })).toThrow('"unions"');
});

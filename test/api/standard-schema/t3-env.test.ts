import { createEnv } from '@t3-oss/env-core';
import { isValidationError, toError, toIssues, toMessage, toStandardSchema } from 'plainfault';
import { de } from 'plainfault/locales/de';
import * as v from 'valibot';
import { expect, expectTypeOf, test } from 'vitest';
import * as z from 'zod';
import { thrownBy } from '../../support/thrown-by.js';

const port = v.pipe(v.string(), v.transform(Number), v.maxValue(65_535));

function onValidationError(issues: unknown): never {
  throw toError(issues);
}

const envOf = (runtimeEnv: Record<string, string>) =>
  createEnv({
    server: { DB_URL: toStandardSchema(z.url()), PORT: toStandardSchema(port) },
    runtimeEnv,
    onValidationError,
  });

test('gives the outputs', () => {
  const env = envOf({ DB_URL: 'postgres://db', PORT: '80' });
  expectTypeOf(env).toEqualTypeOf<{ readonly DB_URL: string; readonly PORT: number }>();
  expect(env).toEqual({ DB_URL: 'postgres://db', PORT: 80 });
});

test('its issues are a source, with the name of the variable in the path', () => {
  const error = thrownBy(() => envOf({ PORT: '70000' }));
  expect(isValidationError(error)).toBe(true);
  expect(toMessage(error)).toBe('DB_URL: Must be provided; PORT: Must be at most 65,535');
  expect(toIssues(error, { locale: de })[1]?.message).toContain('höchstens 65.535');
});

test("they may stand among the issues of a schema that isn't wrapped", () => {
  const server = { DB_URL: z.url(), PORT: toStandardSchema(port) };
  const runtimeEnv = { DB_URL: 'db', PORT: '70000' };
  expect(
    toIssues(thrownBy(() => createEnv({ server, runtimeEnv, onValidationError }))),
  ).toMatchObject([
    { code: 'invalid_format', path: ['DB_URL'] },
    { code: 'too_big', path: ['PORT'] },
  ]);
});

test('wraps the whole environment as the final schema', () => {
  const start = (PORT: string) =>
    createEnv({
      server: { PORT: port },
      createFinalSchema: (shape) => toStandardSchema(v.object(shape)),
      runtimeEnv: { PORT },
      onValidationError,
    });
  expectTypeOf(start('80').PORT).toEqualTypeOf<number>();
  expect(() => start('70000')).toThrow('PORT: Must be at most 65,535');
});

test('an async schema gets the error that t3-env has for one', () => {
  const KEY = toStandardSchema(v.pipeAsync(v.string()));
  expect(() => createEnv({ server: { KEY }, runtimeEnv: {} })).toThrow(/must be synchronous/);
});

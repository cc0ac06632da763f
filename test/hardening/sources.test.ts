import { deepStrictEqual } from 'node:assert';
import { inspect } from 'node:util';
import fc from 'fast-check';
import {
  humanize,
  isValidationError,
  isValidationFailure,
  toError,
  toErrorObject,
  toIssues,
  type Options,
} from 'plainfault';
import { toGraphQLError, toProblem, toResponse } from 'plainfault/http';
import { ar } from 'plainfault/locales/ar';
import { afterAll, describe, expect, test } from 'vitest';
import { runs } from '../support/fuzz.js';
import { anything, damaged, forgedBody, oddKey } from './arbitraries.js';
import { badOrder, failures } from './failures.js';
import { outputs } from './outputs.js';

const CANARY = 'c4n4ry-Zq';

const someOptions = fc.constantFrom<Options>(
  {},
  { locale: ar, labels: humanize, unions: 'all' },
  { reveal: true, keepMessages: true, input: badOrder('text') },
  { fieldMessages: { '**': '{label} {min} {allowed} {expected} {other} {branches} {key}' } },
);

const prototypes = () =>
  [Object, Array, Function, String].map(({ prototype }) => Reflect.ownKeys(prototype as object));
const pristine = prototypes();
afterAll(() => {
  expect(prototypes()).toEqual(pristine);
});

/** A source is refused in one of the two documented ways, or else every output of it is plain data. */
function expectSound(source: unknown, options: Options) {
  const isFailure = isValidationFailure(source);
  expect(isValidationError(source)).toBeTypeOf('boolean');
  let issues;
  try {
    issues = toIssues(source, options);
  } catch (error) {
    const isRethrown = error === source || error === unwrapped(source);
    if (!isRethrown) expect(String(error)).toMatch(/^TypeError: plainfault: the source must be/);
    return;
  }
  if (!isFailure) expect(issues).toEqual([]);
  for (const output of Object.values(outputs)) {
    const result = output(source, options);
    const text = JSON.stringify(result);
    expect(JSON.stringify(structuredClone(result))).toBe(text);
  }
  // Vitest's own comparison is confused by a key named `constructor`.
  deepStrictEqual(toIssues(issues), issues);
  deepStrictEqual(JSON.parse(JSON.stringify(issues)), issues);
}

function unwrapped(source: unknown) {
  try {
    return (source as { error?: unknown }).error;
  } catch {
    return undefined;
  }
}

test('any value at all gives issues or the documented error', () => {
  fc.assert(
    fc.property(anything, someOptions, (make, options) => {
      expectSound(make(), options);
    }),
    runs(400),
  );
});

test('so does an error body from the network, whatever its members hold', () => {
  fc.assert(fc.property(forgedBody, someOptions, expectSound), runs(400));
});

describe.each(Object.entries(failures))('%s', (_name, fail) => {
  const source = fail(badOrder(CANARY));

  test('a damaged error gives issues or the documented error', () => {
    const turns = fc.array(fc.nat(50), { minLength: 1, maxLength: 7, size: 'max' });
    fc.assert(
      fc.property(turns, anything, someOptions, (path, junk, options) => {
        expectSound(damaged(source, path, junk()), options);
      }),
      runs(120),
    );
  });

  test('so does any value as the input', () => {
    fc.assert(
      fc.property(fc.array(fc.nat(9), { maxLength: 2 }), anything, (path, junk) => {
        const input = damaged(badOrder(CANARY), path, junk());
        expectSound(source, { input, reveal: true });
      }),
      runs(60),
    );
  });

  test('any key is an ordinary key', () => {
    fc.assert(
      fc.property(oddKey, (key) => {
        expectSound(fail({ ...badOrder('text'), [key]: { polluted: true } }), {});
      }),
      runs(15),
    );
  });

  test('neither the error nor the input is changed', () => {
    const input = badOrder(CANARY);
    const fresh = fail(input);
    const picture = () => inspect([fresh, input], { depth: 6, customInspect: false });
    // Some validators fill their own errors in on first read.
    toIssues(fresh);
    const before = picture();
    for (const output of Object.values(outputs)) output(fresh, { input, reveal: true });
    expect(picture()).toBe(before);
  });

  test('issues come back whole from an error object and a problem body', () => {
    const options = { input: badOrder(CANARY) };
    for (const body of [toErrorObject(source, options), toProblem(source, options)]) {
      expect(toIssues(JSON.parse(JSON.stringify(body)))).toStrictEqual(toIssues(source, options));
    }
  });

  test.each([{}, { input: badOrder(CANARY) }, { unions: 'all' as const }])(
    'no output shows the input, with the options $0',
    async (options) => {
      const all = [
        ...Object.values(outputs).map((output) => output(source, options)),
        toError(source, options),
        toGraphQLError(source, options),
        await toResponse(source, options).text(),
      ];
      expect(toIssues(source, options).length).toBeGreaterThan(3);
      expect(inspect(all, { depth: null, maxStringLength: null })).not.toContain(CANARY);
    },
  );
});

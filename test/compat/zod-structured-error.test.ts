import fc from 'fast-check';
import {
  toStructuredError,
  type ZodStructuredErrorOptions,
} from 'plainfault/compat/zod-structured-error';
import { expect, test } from 'vitest';
import { z } from 'zod';
import * as theirs from 'zod-structured-error';
import { runs } from '../support/fuzz.js';
import {
  anyCase,
  anySeparator,
  someOf,
  withoutSymbols,
  zod3ErrorOf,
  zod4ErrorOf,
} from './support/cases.js';

const anyOptions = someOf({
  grouping: fc.constantFrom('join', 'array', 'array-if-multiple', 'first'),
  joinDelimiter: anySeparator,
  pathDelimiter: anySeparator,
  delimiter: anySeparator,
}) as fc.Arbitrary<ZodStructuredErrorOptions>;

const errorAt = (key: PropertyKey) =>
  new z.ZodError(['One', 'Two'].map((message) => ({ code: 'custom', path: [key], message })));

test.each([
  ['Zod 3', zod3ErrorOf],
  ['Zod 4', zod4ErrorOf],
])('gives what the original gives on %s', (_name, errorOf) => {
  fc.assert(
    fc.property(anyCase, fc.option(anyOptions, { nil: undefined }), (each, options) => {
      const error = errorOf(each);
      // As text, so that the order of the keys counts.
      expect(JSON.stringify(toStructuredError(error, options))).toBe(
        JSON.stringify(theirs.toStructuredError(withoutSymbols(error) as z.ZodError, options)),
      );
    }),
    runs(1500),
  );
});

test.each(['constructor', '__proto__', 'toString'])('%s is a key like any other', (key) => {
  expect(() => theirs.toStructuredError(errorAt(key))).toThrow(TypeError);
  const structured = toStructuredError(errorAt(key), { grouping: 'array' });
  expect(Object.entries(structured)).toEqual([[key, ['One', 'Two']]]);
  expect(Object.getPrototypeOf(structured)).toBe(Object.prototype);
});

test('a message that repeats is kept', () => {
  const { error } = z.string().regex(/x/, 'No').regex(/y/, 'No').safeParse('');
  expect(error && toStructuredError(error)).toEqual({ '': 'No; No' });
});

test('a symbol, on which the original crashes, stands as its description', () => {
  expect(() => theirs.toStructuredError(errorAt(Symbol('id')))).toThrow(TypeError);
  expect(toStructuredError(errorAt(Symbol('id')))).toEqual({ id: 'One; Two' });
});

test('a result in place of its error is refused in words', () => {
  // @ts-expect-error: bad input
  expect(() => toStructuredError(z.string().safeParse(1))).toThrow('the error must be a ZodError');
});

import { inspect } from 'node:util';
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import * as main from 'plainfault/compat/zod-validation-error';
import * as ours3 from 'plainfault/compat/zod-validation-error/v3';
import * as ours4 from 'plainfault/compat/zod-validation-error/v4';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import * as theirs3 from 'zod-validation-error/v3';
import * as theirs4 from 'zod-validation-error/v4';
import * as mini from 'zod/mini';
import { z as z3 } from 'zod/v3';
import { runs } from '../support/fuzz.js';
import { thrownBy } from '../support/thrown-by.js';
import {
  anyCase,
  anyKey,
  anyLimit,
  anySeparator,
  anyValue,
  DAY,
  inZod3,
  inZod4,
  orSkip,
  someOf,
  zod3ErrorOf,
  zod4ErrorOf,
} from './support/cases.js';

const builderOptions = someOf({
  prefix: fc.constantFrom(null, '', 'Bad'),
  prefixSeparator: anySeparator,
  issueSeparator: anySeparator,
  unionSeparator: anySeparator,
  maxIssuesInMessage: anyLimit,
  includePath: fc.boolean(),
  forceTitleCase: fc.boolean(),
});

const localization = fc.constantFrom<boolean | string | string[]>(true, false, 'de', ['ar-EG']);
const mapOptions = someOf({
  reportInput: fc.constantFrom(...([false, 'type', 'typeAndValue', 'typeAndValue'] as const)),
  displayInvalidFormatDetails: fc.boolean(),
  dateLocalization: localization,
  numberLocalization: localization,
  allowedValuesSeparator: anySeparator,
  allowedValuesLastSeparator: anySeparator,
  wrapAllowedValuesInQuote: fc.boolean(),
  maxAllowedValuesToDisplay: anyLimit,
  unrecognizedKeysSeparator: anySeparator,
  unrecognizedKeysLastSeparator: anySeparator,
  wrapUnrecognizedKeysInQuote: fc.boolean(),
  maxUnrecognizedKeysToDisplay: anyLimit,
  includePath: fc.boolean(),
});

const ZOD_4_ONLY = [
  ...[z.guid(), z.uuidv4(), z.uuidv7(), z.emoji(), z.nanoid(), z.xid(), z.ksuid(), z.e164()],
  ...[z.ipv4(), z.ipv6(), z.cidrv4(), z.cidrv6(), z.base64(), z.base64url(), z.hostname(), z.hex()],
  ...[z.iso.time(), z.iso.duration(), z.jwt(), z.jwt({ alg: 'HS256' }), z.mac()],
  ...[z.jwt({ alg: undefined }), z.uuid({ version: undefined }), z.cuid2()],
  ...[z.hash('md5'), z.hash('sha256', { enc: 'base64url' }), z.stringFormat('iban', () => false)],
  ...[z.string().lowercase().uppercase(), z.templateLiteral(['id-', z.number()]), z.stringbool()],
  ...[z.int32(), z.literal([1, 20_000, null, 'a']), z.enum([]), z.instanceof(Date), z.never()],
  ...[z.file().min(5000).max(1).mime('image/png'), z.map(z.any(), z.any()).min(1)],
  z.xor([z.string(), z.string()]),
  z.unknown().superRefine((_value, context) => {
    context.addIssue({ code: 'invalid_format', format: 'slug' });
    context.addIssue({ code: 'not_multiple_of', divisor: 5000 });
    context.addIssue({ code: 'too_big', origin: 'weight', maximum: 5000 });
    context.addIssue({ code: 'too_big', origin: 'age', maximum: DAY as never });
    context.addIssue({ code: 'too_small', origin: 'date', minimum: '2024-03-05' as never });
  }),
];

/** All that a program can see of an error. */
function viewOf(error: Error & { details: unknown }) {
  const { name, message, details, cause } = error;
  const members = Object.getOwnPropertyNames(error);
  return { name, message, details, cause, members, keys: Object.keys(error), text: String(error) };
}

function issueViewOf(error: Error & { details: unknown }) {
  const { name, message, issues } = error.cause as z.ZodError;
  return { ...viewOf(error), cause: { name, message, issues } };
}

describe('against the original', () => {
  test('the exports are the same', () => {
    expect(Object.keys(ours4).sort()).toEqual(Object.keys(theirs4).sort());
    expect(Object.keys(ours3).sort()).toEqual(Object.keys(theirs3).sort());
    expect({ ...main }).toEqual({ ...ours4 });
  });

  test('errors of Zod 4', () => {
    fc.assert(
      fc.property(anyCase, builderOptions, (each, options) => {
        const error = zod4ErrorOf(each);
        const run = (library: typeof theirs4) => [
          viewOf(library.fromError(error, options)),
          viewOf(library.fromZodError(error, options)),
          viewOf(library.toValidationError(options)(error)),
          library.fromError(error, { messageBuilder: library.createMessageBuilder(options) })
            .message,
          error.issues.map((issue) => issueViewOf(library.fromZodIssue(issue, options))),
        ];
        expect(run(ours4)).toEqual(run(theirs4));
      }),
      runs(1500),
    );
  });

  test('errors of Zod 3', () => {
    fc.assert(
      fc.property(anyCase, builderOptions, (each, options) => {
        const error = zod3ErrorOf(each);
        const run = (library: typeof theirs3) => [
          viewOf(library.fromError(error, options)),
          viewOf(library.fromZodError(error, options)),
          viewOf(library.toValidationError(options)(error)),
          library.fromError(error, { messageBuilder: library.createMessageBuilder(options) })
            .message,
          error.issues.map((issue) => issueViewOf(library.fromZodIssue(issue, options))),
          inZod3(each).safeParse(each.input, { errorMap: library.errorMap }).error?.message,
        ];
        expect(run(ours3)).toEqual(run(theirs3));
      }),
      runs(1500),
    );
  });

  test('the arguments and results of Zod 3 functions', () => {
    const checked = z3.function(
      z3.tuple([z3.string(), z3.object({ a: z3.number() })]),
      z3.string(),
    );
    const call = checked.implement(() => 1 as never) as (...values: unknown[]) => unknown;
    const errors = [thrownBy(() => call(1, {})), thrownBy(() => call('', { a: 1 }))];
    fc.assert(
      fc.property(fc.constantFrom(...errors), builderOptions, (error, options) => {
        expect(ours3.fromError(error, options).message).toBe(
          theirs3.fromError(error, options).message,
        );
        expect(ours4.fromError(error, options).message).toBe(
          theirs4.fromError(error, options).message,
        );
      }),
      runs(200),
    );
  });

  test('any path and message', () => {
    const path = fc.array(fc.oneof(anyKey, fc.integer(), anyKey.map(Symbol)), { maxLength: 4 });
    fc.assert(
      fc.property(path, fc.string({ unit: 'binary', maxLength: 3 }), (path, message) => {
        const issue = { code: 'custom' as const, path, message };
        expect(ours4.fromZodIssue(issue).message).toBe(theirs4.fromZodIssue(issue).message);
      }),
      runs(1500),
    );
  });

  test('an issue that has no path yet', () => {
    const issue = { code: 'custom', message: 'No' } as z.core.$ZodIssue;
    expect(ours4.fromZodIssue(issue).message).toBe(theirs4.fromZodIssue(issue).message);
  });

  test('the error map of Zod 4', () => {
    const shared = anyCase.map((each) => [inZod4(each), each.input] as const);
    const input = fc.oneof(
      anyValue,
      fc.constantFrom('Ab!', 2 ** 40, new File(['ab'], 'a'), new DOMException(), new Uint8Array(1)),
    );
    const own = fc.tuple(fc.constantFrom<z.ZodType>(...ZOD_4_ONLY), input);
    fc.assert(
      fc.property(fc.oneof(shared, own), mapOptions, ([schema, input], options) => {
        const run = ({ createErrorMap }: typeof theirs4) =>
          schema.safeParse(input, { error: createErrorMap(options) }).error?.issues;
        orSkip(() => schema.safeParse(input, { error: () => '' }).error);
        const issues = run(ours4);
        let expected;
        try {
          expected = run(theirs4);
        } catch (crash) {
          // The only crash of the original that these cases may reach. Ours must name the date.
          expect(crash).toEqual(new RangeError('Invalid time value'));
          expect(inspect(issues, { depth: null })).toContain('Invalid Date');
          return;
        }
        expect(issues).toEqual(expected);
      }),
      runs(4000),
    );
  });

  describe.each([
    ['v4', ours4, theirs4],
    ['v3', ours3, theirs3],
  ] as const)('%s', (_name, ours, theirs) => {
    const thrown = [
      ...[new RangeError('down'), 'text', null, undefined, { message: 'plain' }],
      ...[new z3.ZodError([]), { name: 'ZodValidationError' }, mini.string().safeParse(1).error],
      ...[{ message: 'Sent', stack: 'as JSON' }, new DOMException('Aborted')],
      Object.create(Error.prototype) as unknown,
    ];

    test.each(thrown.map((value, index) => [index, value]))('thrown value %i', (_index, value) => {
      const run = (library: typeof ours | typeof theirs) => [
        viewOf(library.fromError(value)),
        viewOf(new library.ValidationError('Own', { cause: value })),
        library.isZodErrorLike(value),
        library.isValidationError(value),
        library.isValidationErrorLike(value),
      ];
      expect(run(ours)).toEqual(run(theirs));
    });

    test('the class and its guards', () => {
      class Special extends ours.ValidationError {}
      expect(viewOf(new ours.ValidationError())).toEqual(viewOf(new theirs.ValidationError()));
      expect(ours.fromError(1)).toBeInstanceOf(ours.ValidationError);
      expect(ours.fromError(1).stack).toMatch(/^ZodValidationError: Unknown error\n/);
      expect(ours.isValidationError(new Special())).toBe(true);
      expect(ours.isValidationError((ours === ours4 ? ours3 : ours4).fromError(1))).toBe(false);
      expect(ours.isValidationErrorLike(theirs.fromError(1))).toBe(true);
      expect(theirs.isValidationErrorLike(ours.fromError(1))).toBe(true);
    });

    test('fromZodError refuses other errors', () => {
      expect(thrownBy(() => ours.fromZodError(new Error() as never))).toEqual(
        thrownBy(() => theirs.fromZodError(new Error() as never)),
      );
    });
  });
});

describe('what earlier versions documented', () => {
  const schema = z.object({ name: z.string() });
  const { error } = schema.safeParse({ name: 1 });

  test('details as the second argument', () => {
    const { issues } = thrownBy(() => z3.string().parse(1)) as z3.ZodError;
    expect(new ours3.ValidationError('Own', issues).details).toBe(issues);
    expect(new main.ValidationError('Own', issues).details).toBe(issues);
    expect(new main.ValidationError('Own', issues)).not.toHaveProperty('cause');
  });

  test('includePath on a map that Zod uses names the path once', () => {
    const result = schema.safeParse(
      { name: 1 },
      { error: main.createErrorMap({ includePath: true }) },
    );
    expect(main.fromError(result.error).message).toBe(
      'Validation error: Expected string, received number at "name"',
    );
  });

  test.each<[Partial<main.MessageBuilderOptions>, string]>([
    [{ error: main.createErrorMap() }, 'Expected string at "name"'],
    [{ error: main.createErrorMap({ includePath: false }) }, 'Expected string'],
    [
      { error: main.createErrorMap({ includePath: false }), includePath: true },
      'Expected string at "name"',
    ],
    [{ error: () => ({ message: 'try again' }) }, 'Try again at "name"'],
    [{ error: () => undefined }, 'Invalid input: expected string, received number at "name"'],
  ])('the error option words issues anew: $1', (options, message) => {
    expect(main.fromError(error, { ...options, prefix: null }).message).toBe(message);
  });

  test('the error option leaves the issues of Zod 3 as they are', () => {
    const { error } = z3.string().min(2).safeParse('');
    expect(main.fromError(error, { error: main.createErrorMap(), prefix: null }).message).toBe(
      'String must contain at least 2 character(s)',
    );
  });
});

describe('crashes of the original', () => {
  test('a Zod 3 error in the default entry', () => {
    const { error } = z3.object({ id: z3.string().or(z3.number()) }).safeParse({ id: null });
    expect(() => theirs4.fromError(error)).toThrow(TypeError);
    expect(main.fromError(error).message).toBe(
      'Validation error: Expected string, received null at "id" or Expected number, received null at "id"',
    );
    fc.assert(
      fc.property(anyCase, (each) => {
        const error = zod3ErrorOf(each);
        const options = { unionSeparator: ' | ', forceTitleCase: false };
        expect(viewOf(main.fromZodError(error, options))).toEqual(
          viewOf(theirs3.fromZodError(error, options)),
        );
      }),
      runs(300),
    );
  });

  test('a Zod 4 error in the v3 entry', () => {
    const { error } = z
      .object({ id: z.string('text').or(z.number('number')) })
      .safeParse({ id: null });
    expect(() => theirs3.fromError(error)).toThrow(TypeError);
    expect(ours3.fromError(error).message).toBe(
      'Validation error: text at "id", or number at "id"',
    );
  });

  const withValues = { reportInput: 'typeAndValue', dateLocalization: false } as const;
  const raise = (issue: object) =>
    z.unknown().superRefine((_value, context) => {
      context.addIssue(issue as never);
    });

  test.each<[string, z.ZodType, unknown, string]>([
    ['an invalid date', z.date(), new Date(NaN), 'Expected date, received date (Invalid Date)'],
    ["a code of the app's own", raise({ code: 'taken' }), 1, 'Invalid input'],
    [
      'a path that holds null',
      raise({ code: 'custom', path: ['a', null] }),
      1,
      'Invalid input at "a.null"',
    ],
    [
      'an input with no toString',
      raise({ code: 'invalid_format', format: 'slug' }),
      { toString: 1 },
      'Expected a slug, received [object Object]',
    ],
  ])('%s', (_name, schema, input, message) => {
    const run = ({ createErrorMap, fromError }: typeof theirs4) =>
      fromError(schema.safeParse(input, { error: createErrorMap(withValues) }).error, {
        prefix: null,
      });
    expect(() => run(theirs4)).toThrow();
    expect(run(ours4).message).toBe(message);
  });

  test('a messageBuilder that is undefined', () => {
    const { error } = z.string('Own').safeParse(1);
    const options = { messageBuilder: undefined, includePath: true };
    expect(() => theirs4.fromError(error, options)).toThrow(TypeError);
    expect(ours4.fromError(error, options).message).toBe('Validation error: Own');
  });

  test('unions nested too deep for the stack', () => {
    let issue: z.core.$ZodIssue = { code: 'custom', path: [], message: 'Leaf' };
    for (let depth = 0; depth < 20_000; depth++) {
      issue = { code: 'invalid_union', path: [], message: 'No match', errors: [[issue]] };
    }
    const error = { name: 'ZodError', issues: [issue] };
    expect(() => theirs4.fromError(error)).toThrow(RangeError);
    expect(ours4.fromError(error).message).toBe('Validation error: No match');
  });
});

test('an issue that holds circular input', () => {
  const input: Record<string, unknown> = {};
  input.self = input;
  const error = main.fromZodIssue({ code: 'custom', path: [], message: 'No', input });
  expect([error.message, error.cause]).toMatchObject(['Validation error: No', { message: 'No' }]);
});

test('a boolean in a string is named, not listed', () => {
  const { error } = z.stringbool().safeParse('maybe', { error: main.createErrorMap() });
  expect(error?.issues[0]?.message).toBe('expected boolean as string');
});

test('an error from another realm keeps its message', () => {
  expect(main.fromError(runInNewContext('new Error("far")')).message).toBe('far');
});

test('an option that should be a function is named', () => {
  // @ts-expect-error: bad input
  expect(() => main.fromError(1, { messageBuilder: 'x' })).toThrow(
    '"messageBuilder" must be a function',
  );
  // @ts-expect-error: bad input
  expect(() => main.fromError(1, { error: 'x' })).toThrow('"error" must be a function');
});

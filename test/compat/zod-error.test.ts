import fc from 'fast-check';
import * as ours from 'plainfault/compat/zod-error';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import * as theirs from 'zod-error';
import * as mini from 'zod/mini';
import { z as z3 } from 'zod/v3';
import { runs } from '../support/fuzz.js';
import { thrownBy } from '../support/thrown-by.js';
import {
  anyCase,
  anyLimit,
  anySeparator,
  inZod3,
  inZod4,
  orSkip,
  someOf,
  withoutSymbols,
  zod3ErrorOf,
  zod4ErrorOf,
} from './support/cases.js';

const component = {
  label: fc.constantFrom(null, '', 'Label: '),
  transform: fc.constant(({ component, label, value }: theirs.TransformComponentParams) =>
    JSON.stringify([component, label, value]),
  ),
};

/** Callers in JavaScript leave `enabled` and `type` out, so these do too. */
const anyOptions = fc.option(
  someOf({
    code: someOf({ ...component, enabled: fc.boolean() }),
    message: someOf({ ...component, enabled: fc.boolean() }),
    path: someOf({
      ...component,
      enabled: fc.boolean(),
      type: fc.constantFrom('objectNotation', 'zodPathArray', 'breadcrumbs'),
      arraySquareBrackets: fc.boolean(),
      delimeter: anySeparator,
    }),
    delimiter: someOf({ error: anySeparator, component: anySeparator }),
    maxErrors: anyLimit,
    prefix: anySeparator,
    suffix: anySeparator,
    transform: fc.constant(({ issue, ...params }: theirs.TransformErrorParams) =>
      JSON.stringify([issue.message, Object.entries(params).sort()]),
    ),
  }),
  { nil: undefined },
) as fc.Arbitrary<theirs.ErrorMessageOptions | undefined>;

async function outcomeOf(run: () => unknown) {
  try {
    return { value: await run() };
  } catch (error) {
    return { error, members: Object.getOwnPropertyNames(error) };
  }
}

function withPlainPaths(schema: z.ZodType) {
  const mend = (result: z.ZodSafeParseResult<unknown>) =>
    result.success ? result : { success: false, error: withoutSymbols(result.error) };
  return {
    safeParse: (data: unknown) => mend(schema.safeParse(data)),
    safeParseAsync: async (data: unknown) => mend(await schema.safeParseAsync(data)),
  } as z.ZodType;
}

const PARSERS = ['parse', 'parseAsync', 'safeParse', 'safeParseAsync'] as const;

describe('against the original', () => {
  test('the exports are the same', () => {
    expect(Object.keys(ours).sort()).toEqual(
      Object.keys(theirs)
        .filter((name) => name !== 'default')
        .sort(),
    );
  });

  test('messages and errors', () => {
    fc.assert(
      fc.property(anyCase, anyOptions, (each, options) => {
        const [old, current] = [zod3ErrorOf(each), zod4ErrorOf(each)];
        // The original leaves a Zod 3 error as it is, but can format its issues.
        const expected = theirs.generateErrorMessage(old.issues as never, options);
        expect(ours.generateErrorMessage(old.issues, options)).toBe(expected);
        expect(ours.generateError(old, options)).toStrictEqual(new Error(expected));
        const run = (library: typeof ours | typeof theirs, error: z.ZodError) => [
          library.generateErrorMessage(error.issues, options),
          library.generateError(error, options),
        ];
        expect(run(ours, current)).toStrictEqual(run(theirs, withoutSymbols(current)));
      }),
      runs(1500),
    );
  });

  test.each(PARSERS)('%s', async (name) => {
    await fc.assert(
      fc.asyncProperty(
        anyCase,
        fc.constantFrom(inZod3, inZod4),
        anyOptions,
        async (each, build, options) => {
          const schema = build(each) as z.ZodType;
          orSkip(() => schema.safeParse(each.input).success);
          expect(await outcomeOf(() => ours[name](schema, each.input, options))).toStrictEqual(
            await outcomeOf(() => theirs[name](withPlainPaths(schema), each.input, options)),
          );
        },
      ),
      runs(300),
    );
  });

  test.each(PARSERS)('%s with async schemas and with user code that throws', async (name) => {
    const schemas = [
      z.string().refine(() => Promise.resolve(false)),
      z.string().transform((text) => Promise.resolve(text.length)),
      z.string().transform((text) => z.number().parse(text)),
    ];
    const run = (parse: (schema: z.ZodType, data: unknown) => unknown) =>
      Promise.all(schemas.map((schema) => outcomeOf(() => parse(schema, 'abc'))));
    expect(await run(ours[name])).toEqual(await run(theirs[name]));
  });

  test('anything else that was thrown', () => {
    const error = new RangeError('down');
    expect(ours.generateError(error)).toBe(error);
    for (const value of [error, 'text', undefined, { message: 'plain', stack: '' }]) {
      expect(ours.generateError(value, { prefix: '!' })).toEqual(
        theirs.generateError(value, { prefix: '!' }),
      );
    }
  });
});

test.each(['delimiter', 'delimeter'])('breadcrumbs take %s', (name) => {
  const schema = z3.object({ tags: z3.array(z3.string()) });
  const path = { enabled: true, type: 'breadcrumbs', [name]: ' / ' } as const;
  expect(thrownBy(() => ours.parse(schema, { tags: [undefined] }, { path }))).toEqual(
    new Error('Code: invalid_type ~ Path: tags / [0] ~ Message: Required'),
  );
});

test('without `enabled`, a label counts but a style and a transform do not', () => {
  const issues = [{ code: 'custom', path: ['a', 0], message: 'No' }];
  const path = { label: 'At ', type: 'breadcrumbs', transform: () => '' } as never;
  expect(ours.generateErrorMessage(issues, { path })).toBe('Code: custom ~ At a[0] ~ Message: No');
});

test('a symbol in a path, on which the original crashes', () => {
  const issues = [{ code: 'custom' as const, path: ['a', Symbol('id')], message: 'No' }];
  expect(() => theirs.generateErrorMessage(issues)).toThrow(TypeError);
  expect(ours.generateErrorMessage(issues)).toBe('Code: custom ~ Path: a.id ~ Message: No');
});

test.each([
  ['Zod 3', z3.string({ message: 'No' })],
  ['Zod Mini', mini.string('No')],
])('an error of %s is formatted, which the original does not do', (_name, schema) => {
  const { error } = schema.safeParse(1);
  expect(theirs.generateError(error)).toBe(error);
  expect(ours.generateError(error).message).toBe('Code: invalid_type ~ Path:  ~ Message: No');
});

test('an error in place of its issues is refused in words', () => {
  // @ts-expect-error: bad input
  expect(() => ours.generateErrorMessage(z.string().safeParse(1).error)).toThrow('issues must be');
});

import { SchemaError } from '@standard-schema/utils';
import { defineAdapter, parse, parseAsync, safeParse, toIssues, toMessage } from 'plainfault';
import { expect, test } from 'vitest';

const issues = [{ message: 'Too odd', path: ['items', { key: 0 }] }, { message: 'All wrong' }];
const schemaOf = (validate: (value: unknown, ...options: unknown[]) => unknown) =>
  ({ '~standard': { version: 1, vendor: 'other', validate } }) as const;

test.each([issues, { issues }, new SchemaError(issues)].map((source) => [source]))(
  'an unknown vendor keeps its words (%#)',
  (source) => {
    expect(toIssues(source)).toStrictEqual([
      { code: 'invalid', path: ['items', 0], params: {}, message: 'Too odd', authored: true },
      { code: 'invalid', path: [], params: {}, message: 'All wrong', authored: true },
    ]);
  },
);

test('the value is scrubbed from its words', () => {
  const schema = schemaOf((value) => ({
    issues: [{ message: `Expected a number, got ${JSON.stringify(value)}` }],
  }));
  expect(toMessage(safeParse(schema, 'hello'))).toBe('Expected a number, got "[redacted]"');
  expect(toMessage(safeParse(schema, { a: ['hello', 7] }))).not.toMatch(/hello|7/);
  expect(toMessage(safeParse(schema, 'hello', { keepMessages: true }))).toBe(
    'Expected a number, got "hello"',
  );
});

test("one message that reads like Effect's does not stop the others from being scrubbed", () => {
  const schema = schemaOf(() => ({
    issues: [{ message: 'Expected a number, got hello' }, { message: 'Expected no hello here' }],
  }));
  expect(toMessage(safeParse(schema, 'hello'))).toBe(
    'Expected a number, got [redacted]; Expected no [redacted] here',
  );
});

test('a success gives its value, and a failure without issues is still a failure', () => {
  expect(
    parse(
      schemaOf(() => ({ value: 2 })),
      1,
    ),
  ).toBe(2);
  expect(
    safeParse(
      schemaOf(() => ({ issues: [] })),
      1,
    ).issues,
  ).toMatchObject([{ code: 'invalid', path: [] }]);
});

test("a user's adapter is tried first", () => {
  const adapter = defineAdapter({
    name: 'other',
    extract: (source) => (source as { issues?: typeof issues }).issues,
    convert: (found) => found.map((_, at) => ({ code: 'required', params: {}, path: [at] })),
  });
  expect(
    toMessage(
      safeParse(
        schemaOf(() => ({ issues })),
        1,
        { adapters: [adapter] },
      ),
    ),
  ).toBe('[0]: Must be provided; [1]: Must be provided');
});

test('validatorOptions arrive as libraryOptions', async () => {
  const schema = schemaOf((_value, ...options) => ({ value: options }));
  const validatorOptions = { strict: true };
  expect(parse(schema, 1)).toEqual([]);
  expect(parse(schema, 1, { validatorOptions })).toEqual([{ libraryOptions: validatorOptions }]);
  expect(await parseAsync(schema, 1, { validatorOptions })).toEqual([
    { libraryOptions: validatorOptions },
  ]);
});

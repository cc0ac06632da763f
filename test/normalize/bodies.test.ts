import { createIssue, isValidationFailure, toFieldErrors, toIssues, toMessage } from 'plainfault';
import { normalize } from 'plainfault/core';
import {
  fromResponse,
  toGoogleStatus,
  toGraphQLError,
  toJsonApi,
  toResponse,
} from 'plainfault/http';
import { de } from 'plainfault/locales/de';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { everyKind } from '../integrations/servers/http/samples.js';

const viaJson = (value: unknown): unknown => JSON.parse(JSON.stringify(value));
type Write = (options: { maxIssues?: number }) => unknown;

const whole: Record<string, Write> = {
  problem: (options) => toResponse(everyKind, options).json(),
  detailed: (options) => toResponse(everyKind, { ...options, format: 'detailed' }).json(),
  'JSON:API': (options) => viaJson(toJsonApi(everyKind, options)),
  'a GraphQL error': (options) => toGraphQLError(everyKind, options),
  'a GraphQL response': (options) =>
    viaJson({ data: null, errors: [toGraphQLError(everyKind, options)], extensions: { cost: 1 } }),
};
const wordsOnly: Record<string, Write> = {
  simple: (options) => toResponse(everyKind, { ...options, format: 'simple' }).json(),
  flat: (options) => toResponse(everyKind, { ...options, format: 'flat' }).json(),
  'Google status': (options) => viaJson(toGoogleStatus(everyKind, options)),
  'Google status in an envelope': (options) => ({ error: toGoogleStatus(everyKind, options) }),
};

describe('a parsed body of ours is a source', () => {
  test.each(Object.entries(whole))('that opens whole, with no adapter: %s', async (_, write) => {
    expect(normalize(await write({}))).toEqual(everyKind);
  });

  test.each(Object.entries(wordsOnly))('that gives its fields and words: %s', async (_, write) => {
    const body = await write({});
    expect(toFieldErrors(body, { locale: de })).toEqual(toFieldErrors(everyKind));
    expect(isValidationFailure(body)).toBe(true);
  });

  test.each(Object.entries({ ...whole, ...wordsOnly }))('with its count: %s', async (_, write) => {
    expect(toMessage(await write({ maxIssues: 1 }))).toContain(`and ${everyKind.length - 1} more`);
  });

  test.each(['problem', 'flat'] as const)('beside the members of a result: %s', async (format) => {
    const extensions = { success: false, error: 'Bad Request' };
    const body: unknown = await toResponse(everyKind, { format, extensions }).json();
    expect(toFieldErrors(body)).toEqual(toFieldErrors(everyKind));
  });
});

test.each(['bracket', 'dot', 'pointer', 'breadcrumb', 'array'] as const)(
  'the paths of a flat body come back from the %s style',
  async (pathStyle) => {
    const paths = [[], ['name'], ['first name'], ['items', 0, 'qty'], ['bill', 'zip'], [2]];
    const issues = paths.map((path) => createIssue({ path, message: 'No' }));
    const response = toResponse(issues, { format: 'flat', pathStyle });
    const read = [await fromResponse(response), toIssues(await response.json())];
    for (const each of read) expect(new Set(each.map(({ path }) => path))).toEqual(new Set(paths));
  },
);

test.each(
  Object.entries({
    "Zod's field map": z.flattenError(
      new z.ZodError([{ code: 'custom', path: [], message: 'No' }]),
    ),
    'a field map of other things': { title: '', formErrors: [], fieldErrors: { a: [{}] } },
    'another JSON:API document': { errors: [{ code: 'required', detail: 'No' }] },
    'an empty JSON:API document': { errors: [] },
    'another GraphQL error': { errors: [{ extensions: { code: 'BAD_USER_INPUT' } }] },
    'a GraphQL response with a further error': {
      errors: [toGraphQLError(everyKind), { message: 'The database is down' }],
    },
    'another Google status': {
      details: [{ fieldViolations: [{ field: 'a', description: 'No' }] }],
    },
  }),
)('%s is no source', (_name, body) => {
  expect(() => toIssues(viaJson(body))).toThrow('the source must be');
});

import fc from 'fast-check';
import {
  issueCodes,
  toErrorObject,
  toFieldErrors,
  toIssues,
  toMessage,
  withValidation,
} from 'plainfault';
import {
  fromResponse,
  toGoogleStatus,
  toGraphQLError,
  toJsonApi,
  toProblem,
  toResponse,
} from 'plainfault/http';
import { de } from 'plainfault/locales/de';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { runs } from '../../../support/fuzz.js';
import { everyKind, order, result } from './samples.js';

const reply = (body: unknown, status = 400) => Response.json(body, { status });
const asJson = { status: 400, headers: { 'content-type': 'application/json' } };
type Write = (options: { maxIssues?: number }) => Response;

const whole: Record<string, Write> = {
  problem: (options) => toResponse(everyKind, options),
  detailed: (options) => toResponse(everyKind, { ...options, format: 'detailed' }),
  'error object': (options) => reply(toErrorObject(everyKind, options)),
  'JSON:API': (options) => reply(toJsonApi(everyKind, options)),
  GraphQL: (options) => reply({ errors: [toGraphQLError(everyKind, options)] }, 200),
  'tRPC with superjson': (options) =>
    reply({ error: { json: { data: toGraphQLError(everyKind, options).extensions } } }),
};
const wordsOnly: Record<string, Write> = {
  simple: (options) => toResponse(everyKind, { ...options, format: 'simple' }),
  flat: (options) => toResponse(everyKind, { ...options, format: 'flat' }),
  'Google status': (options) => reply(toGoogleStatus(everyKind, options)),
  'Google status in an envelope': (options) => reply({ error: toGoogleStatus(everyKind, options) }),
};

describe('a response of ours', () => {
  test.each(Object.entries(whole))('opens whole: %s', async (_, write) => {
    expect(await fromResponse(write({}))).toEqual(everyKind);
  });

  test.each(Object.entries(wordsOnly))('gives its fields and words: %s', async (_, write) => {
    const issues = await fromResponse(write({}), { locale: de });
    expect(toFieldErrors(issues)).toEqual(toFieldErrors(everyKind));
  });

  test.each(Object.entries({ ...whole, ...wordsOnly }))('keeps its count: %s', async (_, write) => {
    const issues = await fromResponse(write({ maxIssues: 1 }));
    expect(issues.omitted).toBe(everyKind.length - 1);
    expect(toMessage(issues)).toContain(`and ${everyKind.length - 1} more`);
  });

  test('may be the result of withValidation', async () => {
    const body = await withValidation(order, () => 1)({ items: [{ qty: 0 }] } as never);
    expect(await fromResponse(reply(body, 200))).toEqual(result.issues);
  });

  test("is worded again in the client's language, and stays readable", async () => {
    const response = toResponse(result);
    expect(await fromResponse(response, { locale: de })).toEqual(toIssues(result, { locale: de }));
    expect(await response.json()).toEqual(toProblem(result));
    await expect(fromResponse(response)).rejects.toThrow('the response must be unread');
  });

  test('from a later release keeps the text of a code that is new', async () => {
    const errors = [{ code: 'too_new', path: ['a'], params: {}, detail: 'Wait', pointer: '#/a' }];
    expect(
      await fromResponse(reply({ status: 400, title: '', errors }), { locale: de }),
    ).toMatchObject([{ code: 'invalid', params: { vendorCode: 'too_new' }, message: 'Wait' }]);
  });
});

const foreignViolation = { field: 'a', description: 'Bad', reason: 'API_KEY_INVALID' };
const badRequest = 'type.googleapis.com/google.rpc.BadRequest';
const zodIssues = z.custom(() => false, { params: {} }).safeParse(1).error?.issues;

test.each(
  Object.entries({
    'a page': () => new Response('<h1>Bad Gateway</h1>', { status: 502 }),
    'no content': () => new Response(null, asJson),
    'a network error': () => Response.error(),
    'broken JSON': () => new Response('{"errors":', asJson),
    null: () => reply(null),
    'a success that holds a stored problem': () => reply(toProblem(result), 200),
    'another problem': () =>
      reply({ status: 422, title: 'No', errors: [{ detail: 'No', pointer: '#/age' }] }),
    'another JSON:API error': () => reply({ errors: [{ code: 'required', detail: 'No' }] }),
    'another GraphQL error': () => reply({ errors: [{ extensions: { code: 'BAD_USER_INPUT' } }] }),
    'another Google status': () =>
      reply({ details: [{ '@type': badRequest, fieldViolations: [foreignViolation] }] }),
    "a validator's issues": () => reply({ status: 400, title: '', errors: zodIssues }),
    'deep nesting': () => new Response('['.repeat(100_000) + ']'.repeat(100_000), asJson),
  }),
)('%s holds no issues', async (_, write) => {
  const issues = await fromResponse(write());
  expect([issues, issues.omitted]).toEqual([[], 0]);
});

describe('an untrusted body', () => {
  test('is not read past maxBytes', async () => {
    let pulls = 0;
    const endless = new ReadableStream({
      pull(controller) {
        pulls++;
        controller.enqueue(new Uint8Array(1000).fill(32));
      },
    });
    expect(await fromResponse(new Response(endless, asJson), { maxBytes: 10_000 })).toEqual([]);
    expect(pulls).toBeLessThan(20);
  });

  test('cannot reach a prototype', async () => {
    const body = '{"title":"","formErrors":[],"fieldErrors":{"__proto__":["No"],"a[":"Odd"}}';
    const { fieldErrors } = toFieldErrors(await fromResponse(new Response(body, asJson)));
    expect(Object.entries(fieldErrors)).toEqual([
      ['__proto__', ['No']],
      ['["a["]', ['Odd']],
    ]);
  });

  test('makes nothing throw, whatever its params hold', async () => {
    const names =
      'min max length count expected allowed forbidden format other divisor prefix suffix substring suggestion unit key branches inclusive';
    const value = fc.oneof(
      fc.jsonValue({ maxDepth: 2 }),
      fc.constantFrom('constructor', { toString: 1 }, [{ toString: 1 }], [[null]], 1e300, -1),
    );
    const error = fc.record({
      code: fc.constantFrom(...issueCodes),
      path: fc.array(value, { maxLength: 2 }),
      params: fc.record(Object.fromEntries(names.split(' ').map((name) => [name, value]))),
      detail: fc.string(),
      value,
    });
    await fc.assert(
      fc.asyncProperty(error, value, async (entry, omitted) => {
        const response = reply({ status: 400, title: '', errors: [entry], omitted });
        const issues = await fromResponse(response, { locale: de });
        expect(issues).toHaveLength(1);
        expect(toMessage(issues)).toBeTypeOf('string');
      }),
      runs(600),
    );
  });
});

test('refuses what is no response, and a bad option', async () => {
  // @ts-expect-error -- a parsed body
  await expect(fromResponse(toProblem(result))).rejects.toThrow('a Fetch Response');
  await expect(fromResponse(reply({}), { maxBytes: -1 })).rejects.toThrow('option "maxBytes"');
});

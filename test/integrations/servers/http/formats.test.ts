import { Ajv } from 'ajv';
import { Ajv2020 } from 'ajv/dist/2020.js';
import fc from 'fast-check';
import {
  createIssue,
  issueCodes,
  parsePath,
  safeParse,
  toErrorObject,
  toIssues,
  type IssueLocation,
  type Path,
} from 'plainfault';
import {
  errorObjectSchema,
  problemSchema,
  toGoogleStatus,
  toGraphQLError,
  toJsonApi,
  toProblem,
  toResponse,
} from 'plainfault/http';
import { de } from 'plainfault/locales/de';
import { fr } from 'plainfault/locales/fr';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { everyKind, order, result } from './samples.js';

const at = (path: Path, location?: IssueLocation) => [createIssue({ path, in: location })];

describe('toProblem', () => {
  test('gives an RFC 9457 body', () => {
    expect(toProblem(result)).toEqual({
      type: 'urn:problem-type:validation-error',
      title: 'Some values need to be corrected',
      status: 400,
      detail: 'email: Must be provided; items[0].qty: Must be at least 1',
      errors: [
        {
          detail: 'Must be provided',
          pointer: '#/email',
          code: 'required',
          path: ['email'],
          params: {},
        },
        {
          detail: 'Must be at least 1',
          pointer: '#/items/0/qty',
          code: 'too_small',
          path: ['items', 0, 'qty'],
          params: { min: 1, inclusive: true },
        },
      ],
    });
  });

  // The examples in section 6 of RFC 6901, and then what they leave out.
  test.each([
    [[], '#'],
    [['foo', 0], '#/foo/0'],
    [[''], '#/'],
    [['a/b'], '#/a~1b'],
    [['c%d'], '#/c%25d'],
    [['e^f'], '#/e%5Ef'],
    [['g|h'], '#/g%7Ch'],
    [['i\\j'], '#/i%5Cj'],
    [['k"l'], '#/k%22l'],
    [[' '], '#/%20'],
    [['m~n'], '#/m~0n'],
    [['#[😀]'], '#/%23%5B%F0%9F%98%80%5D'],
    [['\udc00\ud800'], '#/%EF%BF%BD%EF%BF%BD'],
  ])('points at %j with %s', (path, pointer) => {
    expect(toProblem(at(path)).errors[0]?.pointer).toBe(pointer);
  });

  test('writes any key as a URI fragment that reads back', () => {
    fc.assert(
      fc.property(fc.string({ unit: 'binary' }), (key) => {
        const pointer = toProblem(at([key])).errors[0]?.pointer ?? '';
        expect(pointer).toMatch(/^#(?:[\w.~!$&'()*+,;=:@/?-]|%[\dA-F]{2})*$/);
        expect(parsePath(pointer, 'pointer').map(String)).toEqual([key]);
      }),
    );
  });

  test('takes its members from the options, but lets no extension replace one', () => {
    const members = { type: '/problems/input', title: 'No', status: 422, instance: '/log/1' };
    const problem = toProblem(result, { ...members, extensions: { errors: 1, balance: 30n } });
    expect(problem).toMatchObject({ ...members, balance: '30', errors: [{}, {}] });
  });

  test('is a source again, with every member of its issues and its count', () => {
    const sent = JSON.stringify(toProblem(everyKind));
    expect(toIssues(JSON.parse(sent))).toEqual(everyKind);
    expect(toProblem(toProblem(everyKind, { maxIssues: 2 }), { maxIssues: 1 }).omitted).toBe(
      everyKind.length - 1,
    );
  });
});

describe('toResponse', () => {
  const asking = (language: string) =>
    new Request('https://api.example', { headers: { 'accept-language': language } });

  test('sends a problem in the language of its source', async () => {
    const german = safeParse(order, {}, { locale: de });
    const response = toResponse(german, { status: 422 });
    expect(response.status).toBe(422);
    expect(Object.fromEntries(response.headers)).toEqual({
      'content-type': 'application/problem+json',
      'content-language': 'de',
    });
    expect(await response.json()).toEqual(toProblem(german, { status: 422, locale: de }));
  });

  test.each([
    ['de-CH, fr;q=0.9', 'de'],
    ['en-GB, de;q=0.1', 'en'],
    ['sw', 'fr'],
    [';;q=,', 'fr'],
  ])('answers %s in %s, with Vary', (wanted, tag) => {
    const options = { locales: [de], locale: fr, headers: { vary: 'Origin, accept-language' } };
    const { headers } = toResponse(result, { ...options, request: asking(wanted) });
    expect(headers.get('content-language')).toBe(tag);
    expect(headers.get('vary')).toBe('Origin, Accept-Language');
  });

  test('gives a format function bounded issues and what it needs beside them', async () => {
    const response = toResponse(result, {
      maxIssues: 1,
      request: asking('de'),
      format: (issues, { omitted, status, request }) => [
        issues.length,
        omitted,
        status,
        request?.url,
      ],
    });
    expect(await response.json()).toEqual([1, 1, 400, 'https://api.example/']);
  });

  test.each([toProblem, toJsonApi, toGoogleStatus])(
    'gives a wire format as `format` what it gives on its own (%#)',
    async (format) => {
      const issues = [
        createIssue({
          path: 'day',
          code: 'too_early',
          params: { min: '2020-01-01T20:00:00.000Z', inclusive: true },
        }),
        createIssue({ path: 'again', code: 'must_match', params: { other: ['day'] } }),
        ...Array.from({ length: 200 }, (_, index) =>
          createIssue({ path: [`key${index}`, 0], code: 'required' }),
        ),
      ];
      const options = {
        timeZone: 'Asia/Tokyo',
        labels: { day: 'Start' },
        pathStyle: 'dot',
        maxIssues: 150,
      } as const;
      expect(await toResponse(issues, { ...options, format }).json()).toEqual(
        format(issues, options),
      );
    },
  );

  test('refuses what it cannot use, and rethrows what is no validation failure', () => {
    expect(() => toResponse(result, { locales: [de] })).toThrow('option "request"');
    expect(() => toResponse(result, { status: 204 })).toThrow('option "status"');
    expect(() => toResponse(result, { format: () => Promise.resolve({}) })).toThrow('a promise');
    expect(() => toResponse(new RangeError('down'))).toThrow(RangeError);
  });
});

describe('toJsonApi', () => {
  test('has text for status and code, and points at the parent of a missing field', () => {
    const { errors } = toJsonApi(result, { status: 422, pointerPrefix: '/data/attributes' });
    expect(errors[0]).toEqual({
      status: '422',
      code: 'required',
      title: 'Some values need to be corrected',
      detail: 'Must be provided',
      source: { pointer: '/data/attributes' },
      meta: { path: ['email'], params: {} },
    });
    expect(errors[1]?.source).toEqual({ pointer: '/data/attributes/items/0/qty' });
  });

  test('points only at what the input has, when it is given', () => {
    const { errors } = toJsonApi(at(['a/b', 'c', 'd']), { input: { 'a/b': {} } });
    expect(errors[0]?.source).toEqual({ pointer: '/a~1b' });
  });

  test.each([
    ['query', ['page', 'size'], { parameter: 'page[size]' }],
    ['query', ['tag', 1], { parameter: 'tag' }],
    ['query', [], undefined],
    ['header', ['x-version'], { header: 'x-version' }],
    ['cookie', ['theme'], { header: 'cookie' }],
    ['params', ['id'], undefined],
  ] as const)('names the source of an issue in the %s at %j', (location, path, source) => {
    expect(toJsonApi(at(path, location)).errors[0]?.source).toEqual(source);
  });

  test('refuses a prefix that is no pointer', () => {
    expect(() => toJsonApi(result, { pointerPrefix: '#/data' })).toThrow('option "pointerPrefix"');
  });
});

describe('toGoogleStatus', () => {
  test('keeps English for developers, and the locale for users', () => {
    const { code, message, details } = toGoogleStatus(result, { locale: de });
    expect([code, message]).toEqual([3, toProblem(result).detail]);
    expect(details).toMatchObject([{ '@type': 'type.googleapis.com/google.rpc.BadRequest' }]);
    expect(details[0].fieldViolations[1]).toEqual({
      field: 'items[0].qty',
      description: 'Must be at least 1',
      reason: 'TOO_SMALL',
      localizedMessage: { locale: 'de', message: toIssues(result, { locale: de })[1]?.message },
    });
  });

  test("keeps the user's labels out of the English", () => {
    const { message } = toGoogleStatus(result, { locale: de, labels: { '**': 'Feld' } });
    expect(message).toBe(toProblem(result).detail);
  });

  test('has a well-formed reason for every code', () => {
    for (const code of issueCodes)
      expect(code.toUpperCase()).toMatch(/^[A-Z][A-Z\d_]{1,61}[A-Z\d]$/);
  });
});

test('a GraphQL error as JSON has only members that the specification knows', () => {
  expect(JSON.parse(JSON.stringify(toGraphQLError(result)))).toEqual({
    message: toProblem(result).detail,
    extensions: { code: 'BAD_USER_INPUT', issues: result.issues },
  });
});

test.each([toProblem, toJsonApi, toGraphQLError, toGoogleStatus])(
  'a huge key and thousands of issues give a bounded body (%#)',
  (format) => {
    const input = { ['k'.repeat(5000)]: Array<string>(5000).fill('a') };
    const text = JSON.stringify(format(safeParse(z.record(z.string(), z.number().array()), input)));
    expect(text.length).toBeLessThan(100_000);
    expect(text).toMatch(/"omitted":"?4900/);
  },
);

describe.each([
  ['draft 7', Ajv],
  ['2020-12', Ajv2020],
])('the JSON Schemas under %s', (_, Validator) => {
  const ajv = new Validator({ strict: true });

  test('accept real output, and know each of its members', async () => {
    const closed = (schema: object) =>
      JSON.parse(
        JSON.stringify(schema).replaceAll(
          '},"additionalProperties":true',
          '},"additionalProperties":false',
        ),
      ) as object;
    const detailed: unknown = await toResponse(everyKind, { format: 'detailed' }).json();
    const options = { maxIssues: everyKind.length - 1, instance: '/1' };
    expect(ajv.validate(closed(problemSchema), toProblem(everyKind, options))).toBe(true);
    expect(ajv.validate(closed(errorObjectSchema), toErrorObject(everyKind, options))).toBe(true);
    expect(ajv.validate(errorObjectSchema, detailed)).toBe(true);
  });

  test.each([
    { code: 'nope' },
    { path: [-1] },
    { pointer: '/email' },
    { in: 'url' },
    { params: undefined },
  ])('refuse an error with %o', (change) => {
    const problem = toProblem(result);
    const errors = problem.errors.map((error) => ({ ...error, ...change }));
    expect(ajv.validate(problemSchema, { ...problem, errors })).toBe(false);
  });

  test('do not accept each other', () => {
    expect(ajv.validate(problemSchema, toErrorObject(result))).toBe(false);
    expect(ajv.validate(errorObjectSchema, toProblem(result))).toBe(false);
  });
});

import fc from 'fast-check';
import { createIssue, defineCatalog, issueCodes, safeParse, toIssues, toMessage } from 'plainfault';
import type { Issue, IssueCode, Options, ParamsByCode } from 'plainfault';
import { ar } from 'plainfault/locales/ar';
import { fr } from 'plainfault/locales/fr';
import { technical } from 'plainfault/locales/technical';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { runs } from '../support/fuzz.js';

type Row = { [Code in IssueCode]: [Code, ParamsByCode[Code], string] }[IssueCode];

const issue = (code: IssueCode, params: object, path: string[] = []) =>
  createIssue({ path, code, params }) as Issue;
const said = (code: IssueCode, params: object, options?: Options) =>
  toMessage([issue(code, params)], options).replaceAll(/\s/g, ' ');
const OFFICE = 'application/vnd.openxmlformats-officedocument';

test.each<Row>([
  ['required', { found: 'first_name' }, 'Must be provided. Found "first_name" instead'],
  ['required', { other: ['cert'] }, 'Must be provided when cert is given'],
  ['invalid_type', { expected: ['string', 'boolean'] }, 'Must be text, true, or false'],
  ['invalid_type', { expected: ['bigint'], received: 'number' }, 'Must be a whole number (BigInt)'],
  ['invalid_type', { expected: ['bigint'], received: 'string' }, 'Must be a whole number'],
  ['invalid_type', { expected: ['set'] }, 'Must be a list (Set)'],
  ['invalid_type', { expected: ['number'], received: 'number' }, 'Must be a finite number'],
  ['invalid_type', { expected: ['symbol'] }, 'Must be of type symbol'],
  ['not_multiple', { divisor: 0.1 }, 'Must have at most 1 decimal place'],
  ['not_multiple', { divisor: 1e-8 }, 'Must have at most 8 decimal places'],
  ['not_multiple', { divisor: 0.05 }, 'Must be a multiple of 0.05'],
  ['not_multiple', { divisor: 10 }, 'Must be a multiple of 10'],
  [
    'must_be_greater',
    { other: ['start'], inclusive: false, measure: 'date' },
    'Must be after start',
  ],
  ['must_be_less', { other: ['end'], inclusive: true }, 'Must be at most end'],
  [
    'missing_item',
    { types: ['number'], min: 2 },
    'Must have at least 2 items of the required kind (a number)',
  ],
  [
    'missing_item',
    { values: ['a'], min: 0, max: 1 },
    'Must have at most 1 item of the required kind ("a")',
  ],
  [
    'check_failed',
    { key: 'step', nearest: [1500, 2500] },
    'Must be an allowed value, such as 1,500 or 2,500',
  ],
  ['check_failed', { key: 'step' }, 'Does not meet the requirements'],
  ['too_early', { min: '2030-01', inclusive: true }, 'Must be January 2030 or later'],
  ['not_sorted', { order: 'ascending' }, 'Must be in ascending order'],
  ['not_sorted', { order: 'descending', by: 'id' }, 'Must be in descending order (by id)'],
  [
    'invalid_file_type',
    { allowed: [`${OFFICE}.spreadsheetml.sheet`, `${OFFICE}.wordprocessingml.document`, '.pdf'] },
    'Must be a file of type XLSX, DOCX, or PDF',
  ],
  [
    'invalid_file_type',
    { allowed: ['image/svg+xml', 'text/plain', 'video/*'] },
    'Must be a file of type SVG, TXT, or video/*',
  ],
  [
    'too_early',
    { min: '2030-01-01T04:49:19.076Z', inclusive: true },
    'Must be January 1, 2030 at 4:50 AM UTC or later',
  ],
  [
    'too_late',
    { max: '2030-01-01T04:49:19.076Z', inclusive: true },
    'Must be January 1, 2030 at 4:49 AM UTC or earlier',
  ],
  [
    'too_late',
    { max: '2030-01-01T04:49:19Z', inclusive: false },
    'Must be before January 1, 2030 at 4:49:19 AM UTC',
  ],
  [
    'too_early',
    { min: '2030-01-01T23:59:59.999Z', inclusive: false },
    'Must be after January 2, 2030 at 12:00 AM UTC',
  ],
])('%s %j', (code, params, message) => {
  expect(said(code, params)).toBe(message);
});

test.each<[ParamsByCode['invalid_format'], string]>([
  [{ format: 'jwt' }, 'Must be in JWT format'],
  [{ format: 'cidrv4' }, 'Must be in IPv4 CIDR format, like 192.0.2.0/24'],
  [
    { format: 'timestamp', name: 'Unix time', example: '1700000000' },
    'Must be in Unix time format, like 1700000000',
  ],
  [{ format: 'hex' }, 'Must contain only digits, A-F, and a-f'],
  [{ format: 'date' }, 'Must be a date, like 2030-12-31'],
  [{ format: 'date', example: '31/12/2030' }, 'Must be a date, like 31/12/2030'],
  [
    { format: 'datetime', zone: 'utc' },
    'Must be a date and time in UTC, like 2030-12-31T14:30:00Z',
  ],
  [
    { format: 'datetime', zone: 'none', precision: -1 },
    'Must be a date and time with no time zone, like 2030-12-31T14:30',
  ],
  [
    { format: 'time', zone: 'offset', precision: 3 },
    'Must be a time of day with a time zone, like 14:30:00.000+01:00',
  ],
  [
    { format: 'url', protocols: ['https', 'mailto'] },
    'Must be a URL that starts with https:// or mailto:',
  ],
  [{ format: 'url', hosts: ['example.com'] }, 'Must be a URL at example.com'],
  [{ format: 'uuid', versions: [7] }, 'Must be a UUID (v7)'],
  [{ format: 'phone', region: 'US' }, 'Must be a phone number (US)'],
  [{ format: 'iso31661_alpha3' }, 'Must be a country code, like USA'],
  [{ format: 'named' }, 'Must be in NAMED format'],
])('the format %j', (params, message) => {
  expect(said('invalid_format', params)).toBe(message);
});

describe('a union', () => {
  const union = (...branches: Issue[][]) => said('no_match', { branches });
  const missing = (key: string) => issue('required', {}, [key]);
  const oneOf = (...allowed: unknown[]) => issue('invalid_value', { allowed });

  test('names the fields of which one is needed', () => {
    expect(union([missing('file')], [missing('url')])).toBe('Must have file or url');
    expect(union([missing('token')], [missing('user'), missing('key')])).toBe(
      'Must have token or (user and key)',
    );
  });

  test('has one list for many alternatives', () => {
    const digits = Array.from({ length: 12 }, (_, at) => [oneOf(at)]);
    expect(union(...digits, [issue('invalid_type', { expected: ['string'] })])).toBe(
      'Must be text, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, or one of 2 other values',
    );
  });

  test('gives a suggestion once, after all alternatives', () => {
    const slip = issue('invalid_value', { allowed: ['fast', 'slow'], suggestion: 'fast' });
    expect(union([slip], [issue('pattern_mismatch', { pattern: '^x-' })])).toBe(
      'Must be "fast" or "slow", or must start with "x-". Did you mean "fast"?',
    );
    expect(union([slip], [issue('invalid_type', { expected: ['number'] })])).toBe(
      'Must be "fast", "slow", or a number. Did you mean "fast"?',
    );
    const pair = [issue('too_short', { min: 9 }), issue('missing_suffix', { suffix: '!' })];
    expect(union([slip], pair).split('Did you mean')).toHaveLength(2);
  });

  test("keeps what is special about a format's variant", () => {
    expect(
      union([oneOf('auto')], [issue('invalid_format', { format: 'uuid', versions: [7] })]),
    ).toBe('Must be "auto", or must be a UUID (v7)');
  });
});

describe('a catalog that lacks a key', () => {
  test('uses its own more general one', () => {
    const messages = {
      required: 'Cal',
      invalid: 'No val',
      invalid_format: 'Mal format',
      pattern_mismatch: 'Mal format',
    };
    const options = { locale: defineCatalog({ tag: 'ca', messages }) };
    expect(said('required', { other: ['a'], found: 'b' }, options)).toBe(
      said('required', {}, options),
    );
    expect(said('not_sorted', { order: 'ascending' }, options)).toBe(said('invalid', {}, options));
    expect(said('invalid_format', { format: 'postal_code' }, options)).toBe(
      said('pattern_mismatch', {}, options),
    );
  });

  test('and only then English', () => {
    const locale = defineCatalog({ tag: 'ca', messages: { required: 'Cal' } });
    expect(said('invalid_format', { format: 'email' }, { locale })).toBe(
      'Must be an email address',
    );
    expect(said('conflicts_with', { other: ['a'] }, { locale })).toBe(
      'Cannot be given together with a',
    );
  });

  test('shares nouns with ours if it is English', () => {
    const ownVerb = defineCatalog({ tag: 'en-GB', messages: { invalid_type: 'Enter {expected}' } });
    const ownNoun = defineCatalog({ tag: 'en', formats: { ulid: 'a ULID' } });
    expect(said('invalid_format', { format: 'week' }, { locale: ownVerb })).toBe(
      'Enter a week, like 2030-W52',
    );
    expect(said('invalid_format', { format: 'ulid' }, { locale: ownNoun })).toBe('Must be a ULID');
  });
});

test('defineCatalog takes the keys that English does without, and checks sentences', () => {
  const locale = defineCatalog(fr, {
    maxListed: 1,
    messages: { 'too_early.date': 'Pas avant le {min}' },
    sentences: { required: 'Il manque {label}' },
  });
  expect(said('too_early', { min: '2030-03-15', inclusive: true }, { locale })).toBe(
    'Pas avant le 15 mars 2030',
  );
  expect(said('invalid_value', { allowed: [1, 7, 8] }, { locale })).not.toContain('7');
  expect(toMessage([issue('required', {}, ['nom'])], { locale, sentences: true })).toBe(
    'Il manque Nom',
  );
  // @ts-expect-error No such message.
  expect(() => defineCatalog(fr, { sentences: { requird: '' } })).toThrow(
    /"requird" in the sentences/,
  );
  expect(() => defineCatalog(fr, { maxListed: 0 })).toThrow(/maxListed/);
});

test.each<[z.ZodType, unknown, string]>([
  [z.number(), '8080', 'Must be a number, not a string'],
  [z.object({}), null, 'Must be an object, not null'],
  [z.union([z.string(), z.boolean()]), [], 'Must be a string or a boolean, not an array'],
  [z.literal(true), false, 'Must be true'],
  [z.null(), 1, 'Must be null'],
  [z.string().regex(/^\d{5}$/), 'secret', 'Must be 5 digits (/^\\d{5}$/)'],
  [z.string().regex(/(a)\1/i), 'secret', 'Must match the pattern /(a)\\1/i'],
])('the technical catalog says $2', (schema, input, message) => {
  expect(toMessage(safeParse(schema, input), { locale: technical })).toBe(message);
});

test('the technical catalog lists 100 values, also where two lists begin alike', () => {
  const upTo = (last: number) => [...Array(99).keys(), last];
  const listed = (allowed: number[]) =>
    toMessage(safeParse(z.literal(allowed), -1, { locale: technical }));
  expect(listed(upTo(500))).toMatch(/97, 98, or 500$/);
  expect(listed(upTo(600))).toMatch(/97, 98, or 600$/);
  expect(listed([...upTo(99), 100, 101])).toMatch(/99, or one of 2 other values$/);
});

test('any junk in the params of a received issue is still worded, on one line', () => {
  const NAMES =
    'found other received unit measure inclusive name example protocols hosts region versions zone precision pattern flags inverted values types min max by suggestion forbidden'.split(
      ' ',
    );
  const telling = fc.constantFrom<unknown>(
    'constructor',
    '\n',
    'named',
    'unnamed',
    'choice',
    'min',
    '^a$',
    -1,
    1e21,
    [],
    ['\n'],
    [null],
  );
  const junk = fc.dictionary(
    fc.constantFrom(...NAMES),
    fc.oneof(telling, fc.jsonValue({ maxDepth: 2 })),
  );
  const needed = fc.record({
    expected: fc.array(fc.constantFrom('number', 'named', 'received', 'constructor', '\n'), {
      maxLength: 2,
    }),
    format: fc.constantFrom('url', 'time', 'date', 'phone', 'hex', 'hosts', '__proto__', '\n'),
    allowed: fc.array(fc.jsonValue({ maxDepth: 1 }), { minLength: 1 }),
  });
  const usual = {
    min: 1,
    max: 2,
    length: 1,
    count: 1,
    divisor: 1,
    other: ['a'],
    order: 'x',
    branches: [],
  };
  fc.assert(
    fc.property(needed, junk, fc.constantFrom(ar, fr, technical), (some, others, locale) => {
      const params = { ...usual, prefix: 'a', suffix: 'a', substring: 'a', ...some, ...others };
      // Braces in a value would look like a placeholder that was left unfilled.
      fc.pre(!/\{[a-z]{3,}\}/.test(JSON.stringify(params)));
      const issues = issueCodes.map((code) => ({ code, path: [code], message: 'Old', params }));
      for (const { code, message } of toIssues(issues, { locale, sentences: true })) {
        expect(message, code).toMatch(/^.+$/);
        expect(message, code).not.toMatch(/\{[a-z]{3,}\}/);
      }
    }),
    runs(100),
  );
});

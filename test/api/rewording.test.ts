import fc from 'fast-check';
import {
  createIssue,
  safeParse,
  toErrorObject,
  toFieldErrors,
  toIssues,
  toMessage,
  toReport,
  toStandardSchema,
  withDefaults,
  type Issue,
  type Options,
} from 'plainfault';
import { fromBody } from 'plainfault/client';
import { de } from 'plainfault/locales/de';
import { expect, test, vi } from 'vitest';
import { z } from 'zod';
import { runs } from '../support/fuzz.js';

const throughJson = (value: unknown): unknown => JSON.parse(JSON.stringify(value));
const URL_TEXT = 'Write it as postgres://user:password@host/db';

/** Fields, each with a value that it refuses. */
const FIELDS: Record<string, [z.ZodType, unknown]> = {
  name: [z.string().min(3), 'a'],
  absent: [z.string(), undefined],
  plan: [z.enum(['free', 'pro']), 'fre'],
  size: [z.enum(['auto', 'inherit']).or(z.number()), 'inherti'],
  database: [z.url(URL_TEXT), 'x'],
  lines: [z.string('One line\nand another'), 1],
  keyed: [z.string().min(3, 'errors.short'), 'a'],
  computed: [z.number({ error: ({ input }) => `Not\n${String(input)}` }), 'this'],
  start: [z.date().min(new Date('2030-01-01T12:00Z')), new Date(0)],
  rows: [z.array(z.object({ qty: z.number().min(1) })), [{ qty: 0 }, { qty: 'x' }]],
  contact: [z.object({ mail: z.string() }).or(z.object({ phone: z.string() })), {}],
  password: [z.string().min(12), 'hunter2'],
  zip: [z.string().regex(/^\d{5}$/), '10115 '],
};

const OPTIONS: Options[] = [
  {},
  { locale: de },
  { sentences: true },
  { labels: true },
  { labels: { name: 'Full name', 'rows[*].qty': 'Quantity' } },
  { timeZone: 'Asia/Tokyo' },
  { valueLabels: { plan: { pro: 'Professional' } } },
  { controls: { absent: { kind: 'text' }, plan: { kind: 'select' } } },
  {
    messages: { too_short: 'At least {min}', 'errors.short': 'Too short', required: 'Two\nlines' },
  },
  { fieldMessages: { '**': ({ message }) => `${message} (see help)` } },
  { translate: ({ message }) => `[${message}]` },
  { reveal: true },
  { pathStyle: 'dot' },
  { in: 'query' },
];

const failures = fc.subarray(Object.entries(FIELDS), { minLength: 1 }).map((fields) => ({
  schema: z.object(Object.fromEntries(fields.map(([name, [schema]]) => [name, schema]))),
  input: Object.fromEntries(fields.map(([name, [, value]]) => [name, value])),
}));

const outputsOf = (source: unknown, options: Options) =>
  [toIssues, toMessage, toReport, toFieldErrors, toErrorObject].map((format) =>
    (format as (source: unknown, options: Options) => unknown)(source, options),
  );

test('every form of a failure formats alike, and formatting again changes nothing', () => {
  const some = fc.constantFrom(...OPTIONS);
  const property = fc.property(failures, some, some, ({ schema, input }, first, second) => {
    const result = safeParse(schema, input, first);
    const { issues = [], error } = result;
    // Only a result and its error know the first options, so the call has them too.
    const options = { ...first, ...second };
    const forms = [error, issues, issues.map((each) => ({ ...each })), throughJson(error)];
    const expected = outputsOf(result, options);
    for (const form of forms) expect(outputsOf(form, options)).toEqual(expected);

    const once = toIssues(result, options);
    expect(toIssues(once, options)).toEqual(once);
    expect(toIssues(throughJson(issues))).toEqual(issues);
  });
  fc.assert(property, runs(300));
});

const person = z.object({ name: z.string().meta({ title: 'Vorname' }), plan: z.enum(['a', 'b']) });

test.each<[Options, string, string]>([
  [{ sentences: true }, 'name', '„Vorname“ muss angegeben werden'],
  [{ controls: { name: { kind: 'text' } } }, 'name', 'Füllen Sie dieses Feld aus'],
  [{ valueLabels: { plan: { a: 'Klein' } } }, 'plan', 'Muss „Klein“ oder „b“ sein'],
])('a German result stays German under %j', (options, field, message) => {
  const result = safeParse(person, { plan: 'x' }, { locale: de });
  for (const source of [result, result.error])
    expect(toFieldErrors(source, options).fieldErrors[field]).toEqual([message]);
  // A bare list has no catalog, so it keeps its words.
  expect(toFieldErrors(result.issues, options)).toEqual(toFieldErrors(result));
});

test("`labels: true` finds the schema's titles after the parse", () => {
  expect(toMessage(safeParse(person, { plan: 'a' }), { labels: true })).toBe(
    'Vorname: Must be provided',
  );
});

test('an override runs once for a parse and its formatter', () => {
  const name = vi.fn(({ message }: Issue) => `${message} (see help)`);
  const bound = withDefaults({ fieldMessages: { name } });
  const { error } = bound.safeParse(person, { plan: 'a' });
  expect(bound.toMessage(error)).toBe('name: Must be provided (see help)');
  expect(name).toHaveBeenCalledOnce();
});

test("a copy keeps the author's text", () => {
  const result = safeParse(z.url(URL_TEXT), 'x');
  const copies = [
    result.issues?.map((each) => ({ ...each })),
    toErrorObject(result),
    fromBody(toErrorObject(result)),
  ];
  for (const copy of copies) expect(toMessage(copy, { locale: de })).toBe(URL_TEXT);
});

test("a union's suggestion is kept in an error object", () => {
  const stored = toErrorObject(safeParse(z.enum(['auto', 'inherit']).or(z.number()), 'inherti'));
  expect(toMessage(stored, { locale: de })).toMatch(/Meinten Sie „inherit“\?$/);
});

test('a variant that is added to a table later is used', () => {
  const messages: Record<string, string> = { required: 'Needed' };
  const options = { messages, controls: { name: { kind: 'text' } } } as const;
  expect(toMessage(safeParse(person, { plan: 'a' }, options))).toBe('name: Needed');
  messages['required.text'] = 'Type it';
  expect(toMessage(safeParse(person, { plan: 'a' }, options))).toBe('name: Type it');
});

test("a list that mixes our issues with a validator's keeps its order", () => {
  const [name, plan] = person.safeParse({}).error?.issues ?? [];
  const ours = createIssue({ path: 'mail', message: 'Is taken' });
  expect(toIssues([name, ours, plan]).map(({ path }) => path.join())).toEqual([
    'name',
    'mail',
    'plan',
  ]);
});

test('`multiline` from a stranger starts no line of its own, and lets no control through', () => {
  const message = `a\n✖ forged\u001b[2J${'x'.repeat(5000)}`;
  const issue = { code: 'invalid', path: [], params: {}, message, authored: true, multiline: true };
  expect(toReport([issue])).toMatch(/^✖ a\n {2}✖ forged\\u001b\[2Jx{900,1000}…$/);
  expect(toMessage([issue])).not.toContain('\n');
});

test("under omitEmpty, a schema from toStandardSchema keeps its language and the author's text", () => {
  const form = z.object({ name: z.string().min(1, 'Enter {min}'), plan: z.string() });
  const result = safeParse(
    toStandardSchema(form, { locale: de }),
    { name: ' ' },
    { omitEmpty: true },
  );
  expect(toMessage(result)).toBe('name: Enter {min}; plan: Muss angegeben werden');
});

// Mistakes for which another branch of a union looks as near as the one that was meant.
import { Validator } from '@cfworker/json-schema';
import Joi from 'joi';
import { safeParse, toIssues, toMessage, type Schema } from 'plainfault';
import { safeParseEnv, toEnvReport } from 'plainfault/env';
import { toToolError } from 'plainfault/tools';
import * as v from 'valibot';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { z as z3 } from 'zod3';
import { z as z40 } from 'zod40';

const [S, N] = [z.string(), z.number()];
const messageOf = (schema: Schema, input: unknown) => toMessage(safeParse(schema, input));

const inner = v.object({ a: v.number() });
const variant = (...options: v.ObjectEntries[]) =>
  v.variant('type', options.map((entries) => v.object(entries)) as never);

// prettier-ignore
test.each<[string, Schema, unknown, string]>([
  ['an enum is a tag too', z.object({ kind: z.literal('text'), min: N }).or(z.object({ kind: z.enum(['int', 'float']) })), { kind: 'text', min: '5' }, 'min: Must be a number'],
  ['a nested tag', z.object({ by: z.object({ kind: z.literal('a') }), x: N, y: N }).or(z.object({ by: z.object({ kind: z.literal('b') }) })), { by: { kind: 'a' } }, 'x: Must be provided; y: Must be provided'],
  ['a near miss of a tag', z.object({ via: z.literal('http'), url: S }).or(z.object({ cmd: S, args: S })), { via: 'htp', url: 'x' }, 'via: Must be "http"'],
  ['keys in common', z.object({ a: S, b: S, c: S }).or(z.object({ d: S })), { a: '' }, 'b: Must be provided; c: Must be provided'],
  ['a list of groups', z.array(z.enum(['a', 'b'])).or(z.array(z.object({ key: S }))), [{ key: 7 }], '[0].key: Must be text'],
  ['a tie inside a list', z.array(z.object({ value: S })).or(z.array(z.object({ group: S }))), [{}], '[0]: Must have value or group'],
  ['one text in both branches', z.object({ to: z.email('Bad target') }).or(z.object({ to: z.url('Bad target') })), { to: 'x' }, 'to: Bad target'],
  ['filling in before emptying', z.object({ a: z.null(), b: z.null(), c: z.null() }).or(z.object({ a: S, b: S, c: S })), { a: 'x', b: null, c: null }, 'b: Must be text; c: Must be text'],
  ['text or a custom schema', S.or(z.custom(() => false)), 1, 'Must be text'],
  ['a group or a custom schema', z.object({ a: S, b: S }).or(z.custom(() => false, 'No function')), {}, 'a: Must be provided; b: Must be provided'],
  ['a whole number, which Zod drops', z.strictObject({ id: S.or(z.int()), method: S }).or(z.strictObject({ method: S })), { id: 5.5, method: '' }, 'id: Must be a whole number'],
  ['JSON or the group itself', v.union([v.pipe(v.string(), v.parseJson(), inner), inner]), { a: 'x' }, 'a: Must be a number'],
  ['two options with one tag', variant({ type: v.literal('a'), jail: v.null() }, { type: v.literal('a'), unjail: v.null() }), { type: 'a', unjail: 1 }, 'unjail: Must be empty'],
  ['literal tags beside a checked one', variant({ type: v.literal('card') }, { type: v.pipe(v.string(), v.startsWith('x-')) }), { type: 'crad' }, 'type: Must be "card", or must be in the right format. Did you mean "card"?'],
])('%s', (_, schema, input, message) => {
  expect(messageOf(schema, input)).toBe(message);
});

describe.each([
  ['Zod 4', z],
  ['Zod 3', z3 as unknown as typeof z],
])('a branch that %s drops', (_, zod) => {
  const check = vi.fn(() => true);
  const item = zod.object({ item: zod.string().refine(check), done: zod.boolean().optional() });
  const empty = zod.object({}).strict();
  const schema = zod.object({
    result: zod.union([empty, item, zod.object({ items: zod.array(item) })]),
  });

  test.each([
    [{ item: 'a', done: null }, 'result.done: Must be true or false'],
    [{ items: [{ item: 1 }] }, 'result.items[0].item: Must be text'],
    [{ other: 1 }, 'result.other: Is not a known field'],
  ])("comes back for %j, and the app's code runs no more often", (result, message) => {
    check.mockClear();
    schema.safeParse({ result });
    const own = check.mock.calls.length;
    expect(messageOf(schema, { result })).toBe(message);
    expect(check).toHaveBeenCalledTimes(2 * own);
  });
});

describe('what the input tells of a failed rule', () => {
  const custom = z.object({ value: z.custom((value) => typeof value === 'function') });

  // prettier-ignore
  test.each<[Schema, unknown, string]>([
    [custom, {}, 'value: Must be provided'],
    [custom, { vaule: 1 }, 'value: Must be provided. Found "vaule" instead'],
    [custom, { value: null }, 'value: Must not be null'],
    [z.email().min(1), '', 'Must not be empty'],
    [z.literal(true), 'true', 'Must be true'],
    [z.literal(true), false, 'Must be checked'],
    [z.coerce.number().min(1), null, 'Must be a number'],
    [z.enum(Array.from('abcdefghijk')), 'z', 'Must be "a", "b", "c", "d", "e", "f", "g", "h", "i", "j", or "k"'],
    [Joi.array().unique('mail'), ['a', 'b', 'b'].map((mail) => ({ mail })), 'Must not contain duplicates. Items 2 and 3 have the same mail'],
    [S.regex(/^\d+(\.\d{1,2})?$/), 'x', 'Must be at least 1 digit, optionally followed by ".", then 1-2 digits'],
  ])('the message for $1 is $2', (schema, input, message) => {
    expect(messageOf(schema, input)).toBe(message);
  });

  test('duplicates have their indices, and name their field by its label', () => {
    const result = safeParse(Joi.array().unique('mail'), [{ mail: 1 }, { mail: 1 }], {
      labels: { '*.mail': 'Email' },
    });
    expect(result.issues).toMatchObject([
      { params: { indices: [0, 1] }, message: expect.stringMatching(/same Email$/) as string },
    ]);
  });
});

test("a wrong discriminator in an early Zod 4's error is not called a tie", () => {
  const schema = z40.discriminatedUnion('by', [z40.object({ by: z40.literal('a') })]);
  expect(toMessage(schema.safeParse({ by: 'b' }))).toBe('by: Is not an accepted value');
  expect(toMessage(schema.safeParse({}), { input: {} })).toBe('by: Must be provided');
  expect(messageOf(schema, { by: 'b' })).toBe('by: Must be "a"');
});

test('a part that fails does not make its keys unknown', () => {
  const properties = { a: { type: 'number' }, b: { type: 'number' } } as const;
  const validator = new Validator(
    { allOf: [{ properties }], unevaluatedProperties: false },
    '2020-12',
    false,
  );
  expect(toMessage(validator.validate({ a: 'x', b: 1 }))).toBe('a: Must be a number');
  expect(toIssues(validator.validate({ c: 1 }))).toMatchObject([{ code: 'unknown_key' }]);
});

describe('hints', () => {
  const textOf = (schema: Schema, input: unknown) =>
    toToolError(safeParse(schema, input)).content[0].text;
  const steps = z.object({ steps: z.array(z.object({ do: S })) });

  test('a tool is told that it sent JSON inside a string, if that would have had the right type', () => {
    expect(textOf(steps, { steps: '[{"do":"build"}]' })).toContain(
      'steps: Send the array itself, not JSON inside a string',
    );
    for (const sent of ['{"do":"build"}', '[oops'])
      expect(textOf(steps, { steps: sent })).toContain('Must be an array, not a string');
    expect(messageOf(steps, { steps: '[]' })).toBe('steps: Must be a list');
  });

  test('a long list leaves room for its count and the suggestion', () => {
    const zones = Intl.supportedValuesOf('timeZone').filter((zone) => zone.startsWith('Europe/'));
    expect(textOf(z.enum(zones), 'Europe/Zurch')).toMatch(
      /one of \d+ other values. Did you mean "Europe\/Zurich"\?$/,
    );
  });

  test('a URL gets the hint about its password only where that mends it', () => {
    const reportFor = (URL: string) =>
      toEnvReport(safeParseEnv(z.object({ URL: z.url() }), { source: { URL } }));
    expect(reportFor('mysql://app:ab#cd@localhost/shop')).toContain('Percent-encode the password');
    expect(reportFor('mysql://app:abcd@local host/shop')).not.toContain('Percent-encode');
  });
});

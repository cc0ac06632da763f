import { parse, parseAsync, safeParse, toIssues, toMessage } from 'plainfault';
import { superstructAdapter } from 'plainfault/adapters';
import * as s from 'superstruct';
import { describe, expect, expectTypeOf, test, vi } from 'vitest';
import * as z from 'zod';
import { thrownBy } from '../support/thrown-by.js';
import { isVague } from '../support/vague.js';

type Struct = s.Struct;
const [text, number] = [s.string(), s.number()];
const day = new Date('2030-01-02');
const deliveryOf = (object: typeof s.type) =>
  s.union([
    object({ via: s.literal('post'), zip: text }),
    object({ via: s.literal('locker'), box: number }),
  ]);
const zodDelivery = z.union([
  z.object({ via: z.literal('post'), zip: z.string() }),
  z.object({ via: z.literal('locker'), box: z.number() }),
]);

// prettier-ignore
test.each<[object, z.ZodType, unknown]>([
  [text, z.string(), undefined],
  [s.enums(['a', 'b']), z.enum(['a', 'b']), undefined],
  [s.object({ a: text }), z.object({ a: z.string() }), undefined],
  [deliveryOf(s.object), zodDelivery, undefined],
  [text, z.string(), 1],
  [s.nullable(text), z.string().nullable(), 1],
  [number, z.number(), null],
  [number, z.number(), NaN],
  [s.boolean(), z.boolean(), 'x'],
  [s.bigint(), z.bigint(), 1],
  [s.date(), z.date(), 'x'],
  [s.array(), z.array(z.any()), 'x'],
  [s.tuple([text]), z.tuple([z.string()]), 'x'],
  [s.map(), z.map(z.any(), z.any()), 'x'],
  [s.set(), z.set(z.any()), 'x'],
  [s.func(), z.function(), 'x'],
  [s.regexp(), z.instanceof(RegExp), 'x'],
  [s.instance(URL), z.instanceof(URL), 'x'],
  [s.object({ a: text }), z.object({ a: z.string() }), [1]],
  [s.record(text, text), z.record(z.string(), z.string()), [1]],
  [s.integer(), z.int(), 1.5],
  [s.integer(), z.int(), 'x'],
  [s.literal(true), z.literal(true), false],
  [s.literal(null), z.null(), 1],
  [s.literal(undefined), z.undefined(), 1],
  [s.enums(['draft', 'a,`b"']), z.enum(['draft', 'a,`b"']), 'drafd'],
  [s.enums([1, 2]), z.literal([1, 2]), '`, but received: 3'],
  [s.min(number, 1.5), z.number().min(1.5), 0],
  [s.max(number, -1), z.number().max(-1), 0],
  [s.min(s.date(), day), z.date().min(day), new Date(0)],
  [s.size(s.date(), 0, +day), z.date().max(day), new Date(+day + 1)],
  [s.size(number, 1, 5), z.number().min(1), 0],
  [s.size(number, 1, 5), z.number().max(5), 6],
  [s.size(text, 3, Infinity), z.string().min(3), 'a'],
  [s.size(text, 0, 1), z.string().max(1), 'ab'],
  [s.size(text, 3), z.string().length(3), 'a'],
  [s.size(s.array(), 2, 3), z.array(z.any()).min(2), []],
  [s.size(s.set(), 0, 1), z.set(z.any()).max(1), new Set([1, 2])],
  [s.nonempty(text), z.string().min(1), ''],
  [s.empty(s.array()), z.array(z.any()).max(0), [1]],
  [s.pattern(text, /^a\/+$/), z.string().regex(/^a\/+$/), '/` but received "'],
  [s.array(number), z.array(z.number()), [0, 'x']],
  [s.array(text), z.array(z.string()), [0]],
  [s.tuple([number]), z.tuple([z.number()]), [1, 2, 3]],
  [s.tuple([number, s.union([text, number]), number]), z.tuple([z.number(), z.string(), z.number()]), [1]],
  [s.set(number), z.set(z.number()), new Set(['CANARY'])],
  [s.map(text, number), z.map(z.string(), z.number()), new Map([['a', 'x']])],
  [s.record(text, number), z.record(z.string(), z.number()), { 0: 'x', a: 'a' }],
  [s.record(s.size(text, 2, 9), number), z.record(z.string().min(2), z.number()), { a: 1 }],
  [s.object({}), z.strictObject({}), { a: 1, b: undefined }],
  [s.union([number, s.union([text, s.literal(null)])]), z.number().or(z.string().nullable()), true],
  [s.union([s.literal('a'), s.literal('b')]), z.enum(['a', 'b']), 'c'],
  [s.union([s.type({ a: number }), s.literal(null)]), z.object({ a: z.number() }).nullable(), { a: 'x' }],
  [s.union([s.type({ a: number }), s.array(number)]), z.array(z.number()), ['x', 'x']],
  [s.union([number, s.pattern(s.size(text, 3, 9), /a/)]), z.string().min(3).regex(/a/), 'b'],
  ...[s.type, s.object].flatMap((object): [object, z.ZodType, unknown][] => [
    [deliveryOf(object), zodDelivery, { via: 'locker' }],
    [deliveryOf(object), zodDelivery, { via: 'post' }],
    [deliveryOf(object), zodDelivery, { via: 'locker', box: 'x' }],
    [deliveryOf(object), zodDelivery, { via: 'drone' }],
    [deliveryOf(object), zodDelivery, {}],
    [s.array(deliveryOf(object)), z.array(zodDelivery), [{ via: 'post' }, { via: 'locker' }]],
    [s.union([text, s.array(deliveryOf(object))]), z.array(zodDelivery), [{ via: 'post' }, { via: 'locker' }]],
  ]),
])('gives the same issues as Zod for $2 (%#)', (field, zodField, value) => {
  const input = value === undefined ? {} : { field: value };
  const struct = s.object({ field: field as Struct });
  const expected = safeParse(z.object({ field: zodField }), input).issues ?? 'a failure';
  expect(toIssues(s.validate(input, struct), { input })).toStrictEqual(expected);
  expect(safeParse(struct, input).issues).toStrictEqual(expected);
});

test('reads the error, its failures and the pair, whatever the class is called', () => {
  const struct = s.object({ a: text, b: number });
  const error = thrownBy(() => s.create({ b: '' }, struct)) as s.StructError;
  error.name = 't';
  for (const source of [error, error.failures(), [error, undefined]]) {
    expect(toMessage(source)).toBe('a: Must be provided; b: Must be a number');
  }
  expect(toIssues(s.validate('', text))).toEqual([]);
});

test.each([
  Object.assign(new Error('x'), { name: 'StructError', failures: () => [] }),
  [new Error('x'), undefined],
  [undefined, new Error('x')],
  [{ type: 'a', message: 'b', path: [] }],
])('the adapter does not claim a lookalike of a Superstruct failure (%#)', (source) => {
  expect(superstructAdapter.extract(source)).toBeUndefined();
});

describe('every built-in struct and refinement', () => {
  /** What runs a struct, what only wraps or combines others, and what accepts anything. */
  const NO_RULE =
    /^(?:default|Struct(?:Error)?|assert|create|is|mask|validate|any|unknown|assign|coerce|defaulted|define|deprecated|dynamic|intersection|lazy|nullable|omit|optional|partial|pick|refine|struct|trimmed)$/;
  // prettier-ignore
  const ARGS: Record<string, unknown[]> = {
    enums: [['a', 'b']], instance: [Date], literal: ['a'], record: [text, text], tuple: [[text]], type: [{}],
    union: [[text, s.boolean()]], empty: [text], nonempty: [text], max: [number, 0], min: [number, 9],
    pattern: [text, /^\d{5}$/], size: [text, 3, 9],
  };

  test.each(Object.keys(s).filter((name) => !NO_RULE.test(name)))('%s is specific', (name) => {
    const struct = (Reflect.get(s, name) as (...args: unknown[]) => Struct)(...(ARGS[name] ?? []));
    const issues = ['', 'x', 1.5].flatMap((input) => safeParse(struct, input).issues ?? []);
    expect(issues).not.toEqual([]);
    expect(issues.filter((issue) => issue.authored ?? isVague(issue))).toEqual([]);
    const refined = s.refine(s.any(), name, () => 'Mine');
    expect(safeParse(refined, 1).issues).toMatchObject([{ message: 'Mine' }]);
  });
});

test('an exclusive bound does not say its limit', () => {
  expect(safeParse(s.min(number, 1, { exclusive: true }), 1).issues).toMatchObject([
    { code: 'invalid', params: { vendorCode: 'min' } },
  ]);
});

describe("an author's checks", () => {
  const issueOf = (struct: object, input: unknown) =>
    safeParse(struct as Struct, input).issues?.[0];

  test('are named by their key, and keep their text and params', () => {
    expect(
      issueOf(
        s.define('slug', () => false),
        'CANARY',
      ),
    ).toStrictEqual({
      code: 'check_failed',
      path: [],
      params: { key: 'slug' },
      message: 'Does not meet the requirements',
    });
    expect(
      issueOf(
        s.refine(text, 'size', () => ({ message: 'Enter a name', least: 2 })),
        'a',
      ),
    ).toStrictEqual({
      code: 'check_failed',
      path: [],
      params: { key: 'size', least: 2 },
      message: 'Enter a name',
      authored: true,
    });
    expect(toMessage(s.validate(1, text, { message: 'Enter text' }))).toBe('Enter text');
  });

  test('do not pass on the input or a sibling that they quote', () => {
    const struct = s.refine(s.type({ a: text }), 'free', ({ a }) => `${a} is taken`);
    expect(issueOf(struct, { a: 'CANARY' })?.message).toBe('[redacted] is taken');
  });

  test('run once, and their exceptions pass unchanged', () => {
    const check = vi.fn(() => false);
    expect(
      safeParse(s.object({ a: text, b: s.refine(text, 'b', check) }), { b: '' }).issues,
    ).toHaveLength(2);
    expect(check).toHaveBeenCalledOnce();
    const outage = new Error('outage');
    const b = s.define('b', () => {
      throw outage;
    });
    expect(thrownBy(() => safeParse(s.object({ a: text, b }), { a: '' }))).toBe(outage);
  });
});

describe('the parse wrappers', () => {
  test('coerce, and give the typed output', async () => {
    const struct = s.object({ n: s.defaulted(number, 1) });
    expectTypeOf(parse(struct, {})).toEqualTypeOf<{ n: number }>();
    expect(await parseAsync(struct, {})).toEqual({ n: 1 });
  });

  test('pass `validatorOptions` to `validate`, over their own', () => {
    const struct = s.object({ n: s.defaulted(number, 1) });
    expect(parse(struct, { x: 1 }, { validatorOptions: { mask: true } })).toEqual({ n: 1 });
    expect(toMessage(safeParse(struct, {}, { validatorOptions: { coerce: false } }))).toBe(
      'n: Must be provided',
    );
    const login = s.object({ password: s.size(text, 8, 99) });
    const validatorOptions = { message: 'Password is too short' };
    expect(safeParse(login, { password: 'Pass' }, { validatorOptions }).issues).toMatchObject([
      validatorOptions,
    ]);
  });

  test('report the first failure when a later check throws on the refused value', () => {
    const link = s.refine(s.pattern(text, /^http/), 'host', (url) => !!new URL(url).host);
    expect(safeParse(link, 'nope').issues).toMatchObject([{ code: 'pattern_mismatch' }]);
    expect(toIssues(s.validate('nope', link))).toMatchObject([{ code: 'pattern_mismatch' }]);
  });

  test('run a struct that builds itself without end', () => {
    const tree = (): Struct => s.object({ kids: s.array(s.lazy(tree)) }) as Struct;
    expect(toMessage(safeParse(tree(), { kids: [{ kids: [], kid: 1 }] }))).toBe(
      'kids[0].kid: Is not a known field',
    );
  });

  // prettier-ignore
  test.each<[object, unknown, RegExp]>([
    [s.union([s.enums(['fast', 'slow']), s.pattern(text, /^x-/)]), 'fsat', /"slow".*"x-".*mean "fast"/],
    [s.union([s.enums(['always', 'never']), s.object()]), 'alwys', /mean "always"/],
    [s.union([s.type({ file: text }), s.type({ url: text })]), {}, /file.*url/],
    [s.union([s.object({ file: text }), s.object({ url: text })]), { fiel: 'a' }, /^(?!.*url).*mean "file"/],
  ])('name what was meant by $1 in a union: $2', (struct, input, says) => {
    expect(toMessage(safeParse(struct as Struct, input))).toMatch(says);
  });

  test('suggest an optional key, also behind `lazy`', () => {
    const struct = s.array(s.lazy(() => s.object({ colour: s.optional(text) })));
    expect(toMessage(safeParse(struct, [{ color: 1 }]))).toBe(
      '[0].color: Is not a known field. Did you mean "colour"?',
    );
  });

  test('tell apart branches that the error alone does not', () => {
    const struct = s.union([
      s.type({ via: s.literal('post'), zip: text }),
      s.type({ via: s.literal('locker'), box: number }),
      s.type({ via: s.literal('shop'), name: text }),
    ]);
    const input = { via: 'locker' };
    expect(toIssues(s.validate(input, struct))).toMatchObject([
      { params: { vendorCode: 'union' } },
    ]);
    expect(toMessage(safeParse(struct, input))).toBe('box: Must be provided');
  });

  test('follow recursive unions, to a limit', () => {
    const node: Struct = s.lazy(() =>
      s.type({ id: number, next: s.union([node, s.literal(null)]) }),
    ) as Struct;
    const chain = (length: number): unknown => ({
      id: length ? 1 : 'x',
      next: length ? chain(length - 1) : null,
    });
    expect(toMessage(safeParse(node, chain(3)))).toBe('next.next.next.id: Must be a number');
    expect(toMessage(s.validate(chain(3), node))).toBe('next.next.next.id: Must be a number');
    expect(toIssues(s.validate(chain(80), node))).toHaveLength(1);
  });
});

test('no input shows, not even from a set that coercion made', () => {
  const tags = s.coerce(s.set(number), s.array(), (list) => new Set(list));
  const struct = s.object({
    tags,
    a: s.enums(['x']),
    b: s.pattern(text, /x/),
    c: deliveryOf(s.type),
  });
  const result = safeParse(struct, {
    tags: ['CANARY'],
    a: 'CANARY',
    b: 'CANARY',
    c: 'CANARY',
    d: 'CANARY',
  });
  expect(result.issues).toHaveLength(5);
  expect(JSON.stringify([result.issues, result.error])).not.toContain('CANARY');
});

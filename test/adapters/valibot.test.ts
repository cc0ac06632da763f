import { safeParse, safeParseAsync, toIssues, toMessage } from 'plainfault';
import * as v from 'valibot';
import { afterEach, describe, expect, test } from 'vitest';

const text = v.string();
const file = new File(['abc'], 'a.txt', { type: 'text/plain' });
const failing = (action: object, input: unknown) =>
  v.safeParse(v.pipe(v.any(), action as never), input);

test.each([
  [v.minBytes(9), 'a', 'Must be at least 9 bytes'],
  [v.maxWords('en', 1), 'a b', 'Must be at most 1 word'],
  [v.graphemes(2), 'a', 'Must be exactly 2 characters'],
  [v.minEntries(2), {}, 'Must have at least 2 items'],
  [v.nonEmpty(), [], 'Must have at least 1 item'],
  [v.maxSize(2), file, 'Must be 2 bytes or smaller'],
  [v.size(5), file, 'Must be 5 bytes or larger'],
  [v.mimeType(['application/pdf']), file, 'Must be a file of type PDF'],
  [v.minValue('2030-01-02'), '2020-01-01', 'Must be January 2, 2030 or later'],
  [v.minValue(1990), 1, 'Must be at least 1990'],
  [v.value(true), false, 'Must be checked'],
  [v.values([1, 2]), 3, 'Must be 1 or 2'],
  [v.notValues(['admin', 'root']), 'root', 'Must not be "admin" or "root"'],
  [v.safeInteger(), 2 ** 60, 'Must be at most 9,007,199,254,740,991'],
  [v.digits(), 'a', 'Must contain only digits'],
  [v.hexColor(), 'a', 'Must be a color code, like #ff8800'],
  [v.creditCard(), 'a', 'Must be a card number'],
  [v.parseJson(), '{a', 'Must be JSON'],
  [v.toNumber(), 'a', 'Must be a number'],
  [v.toDate(), 'a', 'Must be a date'],
  [v.checkItems(() => false), [1], '[0]: Does not meet the requirements'],
])('the action $type says $2', (action, input, message) => {
  expect(toMessage(failing(action, input))).toBe(message);
});

test('Map keys are text, and Set members add no segment', () => {
  const schema = v.object({ m: v.map(v.pipe(v.number(), v.minValue(5)), text), s: v.set(text) });
  expect(toIssues(v.safeParse(schema, { m: new Map([[1, 'a']]), s: new Set([1]) }))).toMatchObject([
    { code: 'too_small', path: ['m', '1'], target: 'key' },
    { code: 'invalid_type', path: ['s'] },
  ]);
});

describe('the wrappers use the schema', () => {
  test("for a field's own message when its key is absent", () => {
    const schema = v.object({
      user: v.object({ name: v.pipe(v.string('Enter a name'), v.nonEmpty()), age: v.number() }),
    });
    expect(toMessage(safeParse(schema, { user: {} }))).toBe(
      'user.name: Enter a name; user.age: Must be provided',
    );
  });

  test('for every unknown key', () => {
    const schema = v.array(v.strictObject({ colour: v.optional(text) }));
    expect(toMessage(safeParse(schema, [{ color: 1, qty: 2 }]))).toBe(
      '[0].color: Is not a known field. Did you mean "colour"?; [0].qty: Is not a known field',
    );
  });

  test('for the boundaries of branches', () => {
    const shape = (kind: string, entries: v.ObjectEntries) =>
      v.object({ kind: v.literal(kind), ...entries });
    const schema = v.union([
      shape('a', { x: text }),
      shape('b', { y: text, z: text }),
      shape('c', { x: text }),
    ]);
    expect(toMessage(safeParse(schema, { kind: 'b' }))).toBe(
      'y: Must be provided; z: Must be provided',
    );
    const id = v.union([
      v.pipe(text, v.minLength(3), v.email()),
      v.pipe(text, v.uuid(), v.minLength(5)),
    ]);
    expect(toMessage(safeParse(id, 'x'))).toBe(
      'Must meet one of these: (Must be at least 3 characters; Must be an email address) or (Must be a UUID; Must be at least 5 characters)',
    );
  });

  test('in a recursive schema', () => {
    const tree: v.GenericSchema = v.union([
      v.object({ leaf: v.number() }),
      v.object({ left: v.lazy(() => tree), right: v.lazy(() => tree) }),
    ]);
    expect(toMessage(safeParse(tree, { left: { leaf: 1 }, right: { leaf: 'x' } }))).toBe(
      'right.leaf: Must be a number',
    );
  });
});

test('the wrappers give a branch the wrong type of its own tuple', () => {
  const point = v.strictTuple([v.number()]);
  const schema = v.union([
    v.object({ kind: v.literal('dot') }),
    v.object({ kind: v.literal('line'), from: point, to: point }),
  ]);
  expect(safeParse(schema, { kind: 'line', to: 1 }).issues).toMatchObject([
    { code: 'required', path: ['from'] },
    { code: 'invalid_type', path: ['to'] },
  ]);
});

test('the wrappers end a branch where a key comes up again', () => {
  const schema = v.union([
    v.object({ kind: v.literal('a'), size: v.union([v.string(), v.number()]) }),
    v.object({ kind: v.literal('b'), size: v.number() }),
  ]);
  expect(safeParse(schema, { kind: 'b', size: true }).issues).toMatchObject([
    { path: ['size'], params: { expected: ['number'] } },
  ]);
});

test('the wrappers end a branch at its unknown key', () => {
  const schema = v.union([v.strictObject({ c: text }), v.strictObject({ a: text })]);
  expect(toMessage(safeParse(schema, { a: 'x', b: 'x' }))).toBe('b: Is not a known field');
});

describe('config', () => {
  afterEach(() => {
    v.deleteGlobalConfig();
    v.deleteGlobalMessage('de');
  });

  const pair = v.object({ a: v.pipe(text, v.minLength(3), v.email()), b: text });
  const codes = (options?: v.Config<v.GenericIssue>) =>
    safeParse(pair, { a: 'x' }, { validatorOptions: options }).issues?.map(({ code }) => code);

  test.each(['abortEarly', 'abortPipeEarly'])('a global %s hides no issue', (name) => {
    v.setGlobalConfig({ [name]: true });
    expect(codes()).toEqual(['too_short', 'invalid_format', 'required']);
  });

  test('validatorOptions can stop early', () => {
    expect(codes({ abortEarly: true })).toEqual(['too_short']);
    expect(codes({ abortPipeEarly: true })).toEqual(['too_short', 'required']);
  });

  test('a check that a global abortPipeEarly guards does not throw', async () => {
    const isSecure = (url: string) => new URL(url).protocol === 'https:';
    const link = v.pipe(text, v.url(), v.check(isSecure));
    const asyncLink = v.pipeAsync(text, v.url(), v.checkAsync(isSecure));
    expect(() => safeParse(link, 'nope')).toThrow('Invalid URL');
    v.setGlobalConfig({ abortPipeEarly: true });
    expect(toMessage(safeParse(link, 'nope'))).toBe('Must be a URL');
    expect(toMessage(await safeParseAsync(asyncLink, 'nope'))).toBe('Must be a URL');
    const validatorOptions = { abortPipeEarly: false };
    expect(() => safeParse(link, 'nope', { validatorOptions })).toThrow('Invalid URL');
  });

  test('the global language picks the messages, also beside other options', () => {
    v.setGlobalMessage('Bitte prüfen', 'de');
    expect(toMessage(safeParse(text, 1))).toBe('Must be text');
    v.setGlobalConfig({ lang: 'de' });
    const messageWith = (validatorOptions: v.Config<v.GenericIssue>) =>
      toMessage(safeParse(text, 1, { validatorOptions }));
    expect(toMessage(safeParse(text, 1))).toBe('Bitte prüfen');
    expect(messageWith({ abortEarly: true })).toBe('Bitte prüfen');
    expect(messageWith({ lang: 'en' })).toBe('Must be text');
    expect(messageWith({ message: 'Look again' })).toBe('Look again');
  });

  test("an author's function is no translation, though it reads like one", () => {
    v.setGlobalConfig({ lang: 'de' });
    const schema = v.pipe(
      v.number(),
      v.minValue(5, (issue) => `Zu klein: ${issue.received}`),
    );
    expect(toMessage(safeParse(schema, -100))).toBe('Zu klein: -100');
  });

  test('a schema from a factory that cannot make a spare one still runs', () => {
    const shared = v.string();
    const broken = () => {
      throw new Error('Needs arguments');
    };
    for (const reference of [() => shared, broken])
      expect(toMessage(safeParse({ ...shared, reference }, 1))).toBe('Must be text');
    expect(v.safeParse(shared, 1).success).toBe(false);
  });
});

test('fixed text is never scrubbed, and computed text is', () => {
  const short = 'Password is too short';
  const messageOf = (password: v.GenericSchema) =>
    safeParse(v.object({ password }), { password: 'Pass' }).issues?.[0]?.message;
  expect(messageOf(v.pipe(text, v.minLength(8, short)))).toBe(short);
  expect(messageOf(v.union([v.number(), v.date()], short))).toBe(short);
  expect(messageOf(v.union([v.number(), v.pipe(text, v.email(short))]))).toBe(short);
  expect(
    messageOf(
      v.pipe(
        text,
        v.minLength(8, ({ input }) => `${input} is too short`),
      ),
    ),
  ).toBe('[redacted] is too short');

  const form = v.pipe(
    v.object({ password: text, again: text, hint: v.optional(text) }),
    v.forward(
      v.check(() => false, 'Passwords differ'),
      ['again'],
    ),
  );
  expect(toMessage(safeParse(form, { password: 'Pass', again: '' }))).toBe(
    'again: Passwords differ',
  );
  const login = v.object({ password: text, hint: v.string('Password hints help') });
  expect(toMessage(safeParse(login, { password: 'Pass' }))).toBe('hint: Password hints help');
});

test('a schema that builds itself without end works', () => {
  const tree = (): v.GenericSchema =>
    v.strictObject({ size: v.number(), kids: v.optional(v.array(v.lazy(tree))) });
  expect(safeParse(tree(), { size: 1, kids: [{ size: 2 }] }).success).toBe(true);
  expect(toMessage(safeParse(tree(), { size: 1, kids: [{ size: 2, kdis: [] }] }))).toBe(
    'kids[0].kdis: Is not a known field. Did you mean "kids"?',
  );
});

describe('unions', () => {
  const source = v.union([v.strictObject({ file: text }), v.strictObject({ url: text })]);

  // prettier-ignore
  test.each<[v.GenericSchema, unknown, RegExp]>([
    [v.union([v.picklist(['fast', 'slow']), v.pipe(text, v.startsWith('x-'))]), 'fsat', /"x-".*Did you mean "fast"/],
    [v.union([v.picklist(['always', 'never']), v.object({})]), 'alwys', /Did you mean "always"/],
    [v.union([...Array.from('abc', (value) => v.literal(value)), v.number()]), true, /^Must be [^(]*"a", "b", (?:or )?"c"/],
    [source, {}, /^Must have file or url$/],
    [source, { fiel: 'a' }, /^[^;]*Did you mean "file"\?$/],
  ])('name what the person meant by $1: $2', (schema, input, message) => {
    expect(toMessage(safeParse(schema, input))).toMatch(message);
  });

  test("a union's literals are offered only beside its own checks", () => {
    const mode = v.union([v.literal('auto'), v.pipe(text, v.minLength(2))]);
    expect(toMessage(safeParse(v.pipe(mode, v.maxLength(3)), 'auto'))).toBe(
      'Must be at most 3 characters',
    );
    const optionalEmail = v.union([v.literal(''), v.pipe(text, v.email())]);
    expect(toMessage(safeParse(optionalEmail, 'x'))).toBe('Must be an email address');
  });
});

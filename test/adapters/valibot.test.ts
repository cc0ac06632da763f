import { safeParse, toIssues, toMessage } from 'plainfault';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';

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
  [v.notLength(1), 'a', 'Is not an accepted value'],
])('action %# reads well', (action, input, message) => {
  expect(toMessage(failing(action, input))).toBe(message);
});

test('no action that takes no argument lets the input through', () => {
  const canary = ' CANARY-1 ';
  const issues = Object.values(v).flatMap((make) => {
    const action =
      typeof make === 'function' &&
      /kind: "validation"/.test(String(make)) &&
      make.length === 1 &&
      (make as () => v.GenericValidation | v.GenericValidationAsync)();
    return action && !action.async && !action.type.startsWith('raw')
      ? toIssues(failing(action, canary))
      : [];
  });
  expect(issues.length).toBeGreaterThan(35);
  expect(
    issues
      .filter(({ authored, code }) => authored ?? code === 'invalid')
      .map(({ params }) => params),
  ).toEqual([]);
  expect(JSON.stringify(issues)).not.toContain('CANARY');
});

test('Map keys are text, and Set members add no segment', () => {
  const schema = v.object({ m: v.map(v.pipe(v.number(), v.minValue(5)), text), s: v.set(text) });
  expect(toIssues(v.safeParse(schema, { m: new Map([[1, 'a']]), s: new Set([1]) }))).toMatchObject([
    { code: 'too_small', path: ['m', '1'], target: 'key' },
    { code: 'invalid_type', path: ['s'] },
  ]);
});

test("Valibot's translations are defaults, since they quote the input", () => {
  const message = (issue: v.GenericIssue) => `Ungültig: ${issue.received}`;
  expect(toMessage(v.safeParse(v.number(), 'CANARY', { lang: 'de', message }))).toBe(
    'Must be a number',
  );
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
      v.pipe(text, v.uuid(), v.maxLength(0)),
    ]);
    expect(toMessage(safeParse(id, 'x'))).toBe(
      'Must meet one of these: (Must be at least 3 characters; Must be an email address) or (Must be a UUID; Must be at most 0 characters)',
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

  test('to collect every issue, whatever the global config', () => {
    v.setGlobalConfig({ abortEarly: true });
    const { issues } = safeParse(v.object({ a: text, b: text }), {});
    v.deleteGlobalConfig();
    expect(issues).toHaveLength(2);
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

import {
  body,
  checkExact,
  checkSchema,
  cookie,
  header,
  oneOf,
  param,
  query,
  validationResult,
  type ContextRunner,
} from 'express-validator';
import { isValidationFailure, toIssues, toMessage } from 'plainfault';
import { toJsonApi } from 'plainfault/http';
import { describe, expect, test } from 'vitest';
import { thrownBy } from '../support/thrown-by.js';

async function resultOf(request: object, ...chains: Pick<ContextRunner, 'run'>[]) {
  for (const chain of chains) await chain.run(request);
  return validationResult(request);
}

test('every form of a failure is a source, and a success holds no issues', async () => {
  const chain = body('items.*.qty').isInt().withMessage('Give a quantity');
  const result = await resultOf({ body: { items: [{ qty: 'x' }] } }, chain);
  const sources = [
    result,
    result.formatWith(({ msg }) => String(msg)),
    result.array(),
    result.mapped(),
    JSON.parse(JSON.stringify({ errors: result.array() })),
    thrownBy(result.throw.bind(result)),
  ];
  const issue = { code: 'invalid', path: ['items', 0, 'qty'], params: {}, in: 'body' };
  for (const source of sources)
    expect(toIssues(source)).toEqual([{ ...issue, message: 'Give a quantity', authored: true }]);

  const success = await resultOf({ body: { items: [] } }, chain);
  expect([toIssues(success), isValidationFailure(success)]).toEqual([[], false]);
});

test('each issue says where it is, even where one name is in every part', async () => {
  const chains = [body, query, param, header, cookie].map((check) => check('id').exists());
  const result = await resultOf({}, ...chains);
  expect(toIssues(result, { in: 'body' }).map((issue) => [issue.code, issue.in])).toEqual(
    ['body', 'query', 'params', 'header', 'cookie'].map((part) => ['required', part]),
  );
  expect(toJsonApi(result).errors[1]?.source).toEqual({ parameter: 'id' });
});

test('the value tells a missing field from an empty one and a wrong one', async () => {
  const rules = { isEmail: true, isLength: { options: { min: 5 } } };
  const chains = checkSchema({ a: rules, b: rules, c: rules }, ['body']);
  expect(toMessage(await resultOf({ body: { b: '', c: 'x' } }, ...chains))).toBe(
    'a: Must be provided; b: Must not be empty; c: Is not an accepted value',
  );
});

test('a hidden value is not taken for a missing one', async () => {
  const result = await resultOf({ body: { pin: 'x' } }, body('pin').isInt().hide());
  expect(toIssues(result)).toMatchObject([{ code: 'invalid' }]);
});

test('a message that is an object gives a key and params, for `messages` to word', async () => {
  const chain = body('age').isInt({ min: 18 }).withMessage({ code: 'too_young', min: 18 });
  const messages = { 'check_failed.too_young': 'Come back at {min}' };
  expect(toMessage(await resultOf({ body: { age: 1 } }, chain), { messages })).toBe(
    'age: Come back at 18',
  );
});

test("the value in an author's message shows only when it is asked for", async () => {
  const taken = body('email').custom((email: string) => {
    throw new Error(`${email} is taken`);
  });
  const result = await resultOf({ body: { email: 'ada@example.com' } }, taken);
  expect(toMessage(result)).toBe('email: [redacted] is taken');
  expect(toIssues(result, { reveal: true })[0]?.message).toBe('ada@example.com is taken');
});

test('checkExact gives an issue for each unknown field', async () => {
  const request = { body: { name: 'a', 'db.port': 1 }, query: { page: '1' } };
  expect(toIssues(await resultOf(request, checkExact([body('name'), query('q')])))).toMatchObject([
    { code: 'unknown_key', path: ['db.port'], in: 'body' },
    { code: 'unknown_key', path: ['page'], in: 'query' },
  ]);
});

describe.each(['grouped', 'flat'] as const)('oneOf, %s', (errorType) => {
  const contact = (message?: string) =>
    oneOf([query('email').isEmail(), query('phone').isMobilePhone('any')], {
      errorType: errorType as 'flat',
      message,
    });

  test('offers each field when none is given', async () => {
    const branches = [[{ code: 'required', path: ['email'] }], [{ path: ['phone'] }]];
    expect(toIssues(await resultOf({ query: {} }, contact()))).toMatchObject([
      { code: 'no_match', in: 'query', params: { branches } },
    ]);
  });

  test('blames the one that was tried', async () => {
    expect(toIssues(await resultOf({ query: { phone: 'x' } }, contact()))).toMatchObject([
      { code: 'invalid', path: ['phone'], in: 'query' },
    ]);
  });

  test("keeps the author's message", async () => {
    const result = await resultOf({ query: {} }, contact('Give a way to reach you'));
    expect(toMessage(result)).toBe('Give a way to reach you');
  });
});

import { json } from 'node:stream/consumers';
import { buildSchema, graphql } from 'graphql';
import { safeParse, toFieldErrors } from 'plainfault';
import { fromResponse, toGraphQLError } from 'plainfault/http';
import { afterAll, expect, test } from 'vitest';
import { z } from 'zod';
import { listen, post, SECRET } from '../shared/loopback.js';

const schema = buildSchema(`
  input Signup { email: String! }
  type Query { signup(input: Signup!): String, outage: String }
`);
const signup = z.object({ input: z.object({ email: z.email() }) });
const rootValue = {
  signup(args: unknown) {
    const result = safeParse(signup, args);
    if (!result.success) throw toGraphQLError(result);
    return 'welcome';
  },
  outage: () => Promise.reject(new Error('down')),
};

const { url, close } = await listen(async (request, response) => {
  const { query } = (await json(request)) as { query: string };
  const result = await graphql({ schema, rootValue, source: query });
  response.setHeader('content-type', 'application/graphql-response+json');
  response.end(JSON.stringify(result));
});
afterAll(close);

test('a resolver throws it, and the client reads the issues from among other errors', async () => {
  const response = await post(url, { query: `{ signup(input: { email: "${SECRET}" }) outage }` });
  const issues = await fromResponse(response);
  expect(toFieldErrors(issues).fieldErrors).toEqual({
    'input.email': ['Must be an email address'],
  });
  expect(await response.json()).toEqual({
    data: { signup: null, outage: null },
    errors: [
      {
        message: 'input.email: Must be an email address',
        locations: [{ line: 1, column: 3 }],
        path: ['signup'],
        extensions: { code: 'BAD_USER_INPUT', issues },
      },
      expect.objectContaining({ message: 'down' }),
    ],
  });
});

test.each(['{ outage }', '{ nothing }', '{ signup(input: { email: "a@example.com" }) }'])(
  'the answer to %s holds no issues',
  async (query) => {
    expect(await fromResponse(await post(url, { query }))).toEqual([]);
  },
);

// Finds our issues inside the envelopes that frameworks put around them.

import { fieldsOf, isList, isString, itemsOf, type Fields } from '../../model/guards.js';
import { isIndex } from '../../model/path.js';
import { readBody, type Body } from './bodies.js';

/** Finds our issues in a parsed response of one kind, and nothing in any other. */
type Reader = (response: Fields) => Body[];

/** A response that is a body of ours. Each issue needs its text, which a problem body calls `detail`. */
const whole: Reader = (response) => {
  const body = readBody(response);
  const text = body?.issues === response.errors ? 'detail' : 'message';
  const isOurs = body?.issues.every((issue) => isString(issue[text]));
  return body && isOurs && (body.issues.length || body.omitted) ? [body] : [];
};

/** A bare list of our issues, read as the error object that it came from. */
const listed = (issues: unknown, omitted?: unknown) =>
  whole({ name: 'ValidationError', version: 1, issues, omitted });

/** Other errors may stand beside ours. */
const graphQL: Reader = ({ errors }) =>
  itemsOf(errors).flatMap((error) => whole({ extensions: fieldsOf(error).extensions }));

/** superjson, the usual transformer, puts the error inside `json`. */
const trpc: Reader = ({ error }) => {
  const { issues, omitted } = fieldsOf(fieldsOf(fieldsOf(error).json ?? error).data);
  return listed(issues, omitted);
};

const validationResult: Reader = ({ success, error }) =>
  success === false && fieldsOf(error).name === 'ValidationError' ? whole(fieldsOf(error)) : [];

/** Hono's `sValidator` sends the issues of `toStandardSchema` as they are. */
const honoStandard: Reader = ({ success, error }) => (success === false ? listed(error) : []);

/** So do h3 and oRPC, whose own protocol puts the error inside `json`. */
const inData: Reader = (response) => {
  const { status, data } = fieldsOf(response.json ?? response);
  return status ? listed(fieldsOf(data).issues) : [];
};

/** These report a failure inside a response that may itself be a success. */
const ENVELOPES = [graphQL, trpc, validationResult];

function readOne(response: unknown, readers: readonly Reader[]): Body[] {
  return readers.map((read) => read(fieldsOf(response))).find((bodies) => bodies.length) ?? [];
}

/** What a parsed response holds, in any format of ours. A list is a batch of GraphQL or tRPC calls. */
export function findIssues(response: unknown, isSuccess: boolean): Body[] {
  if (isList(response)) return response.flatMap((call) => readOne(call, ENVELOPES));
  return readOne(response, isSuccess ? ENVELOPES : [whole, ...ENVELOPES, honoStandard, inData]);
}

/** How many issues some bodies say that they left out. */
export function omittedIn(bodies: readonly Body[]): number {
  return bodies.reduce((sum, { omitted }) => sum + (isIndex(omitted) ? omitted : 0), 0);
}

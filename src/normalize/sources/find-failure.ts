import type { Adapter } from '../../model/adapter.js';
import { attempt } from '../../model/attempt.js';
import { fieldsOf, isObject, isString, type Fields } from '../../model/guards.js';
import { recognize } from './source.js';

const MAX_DEPTH = 10;

/** An error and those behind it. graphql-js calls its cause `originalError`. */
function chainOf(error: unknown): Fields[] {
  const chain: Fields[] = [];
  for (let link = error; isObject(link) && chain.length <= MAX_DEPTH;) {
    const outer = link;
    chain.push(outer);
    link = attempt(() => outer.cause ?? outer.originalError);
  }
  return chain;
}

/**
 * Zod's issues in a message, as a ZodError. Zod writes them as indented JSON, in which only the
 * list's own bracket starts a line, so they can be cut out of whatever text stands around them.
 */
function zodErrorIn(message: unknown): unknown {
  if (!isString(message)) return undefined;
  const start = message.indexOf('[\n  {');
  const json = start < 0 ? message : message.slice(start, message.indexOf('\n]', start) + 2);
  const issues: unknown = JSON.parse(json);
  const haveCodes =
    Array.isArray(issues) && issues.every((issue) => isString(fieldsOf(issue).code));
  return haveCodes ? { name: 'ZodError', issues } : undefined;
}

/** The failure that an error is or holds, as a source; `undefined` for none. Never throws. */
export function failureIn(error: unknown, adapters: readonly Adapter[]): unknown {
  const chain = chainOf(error);
  const firstFailure = (candidateIn: (link: Fields) => unknown, readers = adapters) =>
    chain
      .map((link) => attempt(() => candidateIn(link)))
      .find((each) => attempt(() => recognize(each, readers)?.some(({ issues }) => issues.length)));
  // Any error may have `issues` with messages, so there only a validator's own are trusted.
  const specific = adapters.filter(({ name }) => name !== 'standard');
  return (
    firstFailure((link) => link) ??
    firstFailure(({ issues }) => ({ issues }), specific) ??
    // The errors of oRPC, h3 and tRPC's client have a Standard Schema's issues in `data`.
    firstFailure(({ data }) => fieldsOf(data).issues && data, specific) ??
    firstFailure(({ message }) => zodErrorIn(message))
  );
}

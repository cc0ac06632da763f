import type { Adapter } from '../../model/adapter.js';
import { isObject, type Fields } from '../../model/guards.js';
import { callMethod, fromSafeParse, hasMethod, needsAsync, type Runner } from '../shared/runner.js';
import type { ZodIssue } from '../shared/zod-family.js';
import { convertZod3, zod3Adapter } from './adapter.js';
import { isDefaultMessage } from './messages.js';

/** The paths of issues whose message came from an error map. An issue shares that very array. */
const mapped = /* @__PURE__ */ new WeakSet<object>();

const PARAMS = {
  // A message given to a check skips the error maps, which tells it from a default that reads alike.
  errorMap(issue: { path: object }, context: Fields) {
    mapped.add(issue.path);
    return { message: context.defaultError };
  },
};

const adapter: Adapter<ZodIssue> = {
  name: 'zod3',
  extract: (source) => zod3Adapter.extract(source),
  convert: (issues, context) =>
    convertZod3(issues, context, (issue) => {
      // Issues that a refinement forwards from another parse skip the maps too, and may quote input.
      const readsLikeAnAuthor = issue.code === 'invalid_string' && !isObject(issue.validation);
      return isDefaultMessage(issue) && (mapped.has(issue.path) || !readsLikeAnAuthor);
    }),
};

const ASYNC_ERROR = /^(?:Async refinement|Asynchronous transform|Synchronous parse) encountered/;

export const zod3Runner: Runner = (schema) => {
  if (!isObject(schema._def) || !hasMethod(schema, '_parseSync')) return undefined;
  return {
    adapter,
    run(input) {
      try {
        return fromSafeParse(callMethod(schema, 'safeParse', input, PARAMS));
      } catch (error) {
        if (isObject(error) && ASYNC_ERROR.test(String(error.message))) return needsAsync();
        throw error;
      }
    },
    runAsync: async (input) =>
      fromSafeParse(await callMethod(schema, 'safeParseAsync', input, PARAMS)),
  };
};

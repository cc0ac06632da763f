import { fieldsOf, type Fields } from '../../model/guards.js';
import { callMethod, fromSafeParse, hasMethod, needsAsync, type Runner } from '../shared/runner.js';
import type { ZodIssue } from '../shared/zod-family.js';
import { withDroppedWords } from '../shared/zod-schemas.js';
import { convertZod3, zod3Adapter } from './adapter.js';
import { catchingDroppedPromises } from './dropped-promises.js';
import { completer, sightings } from './missing-details.js';
import { defOf, zod3Outline } from './outline.js';
import { withDroppedBranches } from './unions.js';

const ASYNC_ERROR = /^(?:Async refinement|Asynchronous transform|Synchronous parse) encountered/;

/** The caller's options, with an error map that notes what it sees and changes no message. */
function paramsOf(options?: Fields): Fields {
  function errorMap(issue: ZodIssue, context: Fields) {
    const { data, defaultError } = context;
    const result = hasMethod(options, 'errorMap')
      ? callMethod(options, 'errorMap', issue, context)
      : { message: defaultError };
    sightings.set(issue.path, { data, isRewritten: fieldsOf(result).message !== defaultError });
    return result;
  }
  return { ...options, errorMap };
}

/** Runs a schema of Zod 3 through its `safeParse` and `safeParseAsync`. */
export const zod3Runner: Runner = (schema) => {
  const outline = zod3Outline(schema);
  if (!outline) return undefined;
  const completeFor = completer(schema);

  return {
    outline,
    takesOptions: true,
    adapter: {
      ...zod3Adapter,
      convert: (issues: readonly ZodIssue[], context) =>
        withDroppedBranches(
          convertZod3(issues, context, completeFor(context.input)),
          outline,
          context,
        ).map((each) => withDroppedWords(each, outline, defOf)),
    },
    run(input, options) {
      try {
        const call = () => callMethod(schema, 'safeParse', input, paramsOf(options));
        return fromSafeParse(catchingDroppedPromises(schema, call));
      } catch (error) {
        if (ASYNC_ERROR.test(String(fieldsOf(error).message))) return needsAsync();
        throw error;
      }
    },
    runAsync: async (input, options) =>
      fromSafeParse(await callMethod(schema, 'safeParseAsync', input, paramsOf(options))),
  };
};

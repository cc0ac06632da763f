import { fieldsOf } from '../../model/guards.js';
import { callMethod, fromSafeParse, hasMethod, needsAsync, type Runner } from '../shared/runner.js';
import type { ZodIssue } from '../shared/zod-family.js';
import { withDroppedWords } from '../shared/zod-schemas.js';
import { convertZod } from './adapter.js';
import { directRun } from './direct-run.js';
import { listening } from './listening.js';
import { completer } from './missing-details.js';
import { defOf, zodOutline } from './outline.js';
import { withDroppedBranches } from './unions.js';

const ASYNC_ERROR = /^Encountered Promise during synchronous parse/;

/** Runs a schema of Zod 4 as its `safeParse` and `safeParseAsync` do. */
export const zodRunner: Runner = (schema) => {
  const outline = zodOutline(schema);
  // This comes first, since it must see whether anyone has read `safeParse` before.
  const direct = outline && directRun(schema);
  if (!outline || !hasMethod(schema, 'safeParse')) return undefined;
  const complete = completer(schema);

  return {
    outline,
    takesOptions: true,
    adapter: {
      name: 'zod',
      extract: (failure, dropsDefaults) =>
        ((dropsDefaults && fieldsOf(failure).unwritten) || fieldsOf(failure).issues) as
          ZodIssue[] | undefined,
      convert: (issues: readonly ZodIssue[], context) =>
        withDroppedBranches(convertZod(issues, complete), outline, context).map((each) =>
          withDroppedWords(each, outline, defOf),
        ),
    },
    isolate: ({ schema: field, value, options }) => ({
      schema: listening(field),
      input: value,
      options,
    }),
    run(input, options) {
      try {
        return (
          direct?.run(input, options) ??
          fromSafeParse(callMethod(schema, 'safeParse', input, options))
        );
      } catch (error) {
        if (ASYNC_ERROR.test(String(fieldsOf(error).message))) return needsAsync();
        throw error;
      }
    },
    runAsync: async (input, options) =>
      (await direct?.runAsync(input, options)) ??
      fromSafeParse(await callMethod(schema, 'safeParseAsync', input, options)),
  };
};

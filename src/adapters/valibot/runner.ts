import { attempt } from '../../model/attempt.js';
import { fieldsOf, isThenable, type Fields } from '../../model/guards.js';
import {
  callMethod,
  collectOrFallBack,
  fromIssuesResult,
  needsAsync,
  type Runner,
  type RunnerAdapter,
} from '../shared/runner.js';
import { valibotAdapter } from './adapter.js';
import type { ValibotIssue } from './errors.js';
import { complete, mayHoldUnion } from './missing-details.js';
import { valibotOutline } from './outline.js';
import { withDroppedBranches } from './variants.js';

type Run = (dataset: object, config: Fields) => unknown;

/**
 * A spare schema from the same factory, whose `~run` gives back what it is given. Its `~standard`
 * then shows how Valibot calls `~run`, and with which global config, though we never import Valibot.
 */
function spareOf(schema: Fields): Fields | undefined {
  return attempt(() => {
    const made = callMethod(schema, 'reference', [], []);
    // A third party's factory may give out one shared schema, which must stay as it is.
    if (made === callMethod(schema, 'reference', [], [])) return undefined;
    const run: Run = (dataset, config) => ({ dataset, config });
    return Object.assign(made as Fields, { '~run': run })['~standard'] as Fields;
  });
}

/** Equals `v.safeParse(schema, input, validatorOptions)`, but for collecting every issue. */
export const valibotRunner: Runner = (schema) => {
  const outline = valibotOutline(schema);
  if (!outline) return undefined;
  const spare = spareOf(schema);
  const callOfRun = () => fieldsOf(spare && attempt(() => callMethod(spare, 'validate', schema)));
  if (spare && fieldsOf(callOfRun().dataset).value !== schema) return undefined;
  const runWith = (value: unknown, config: Fields) =>
    (schema as { '~run': Run })['~run']({ value }, config);

  function run(input: unknown, options: Fields = {}): unknown {
    const global = fieldsOf(callOfRun().config);
    const { lang = global.lang, message, abortEarly, abortPipeEarly } = options;
    const config = { lang, message, abortEarly, abortPipeEarly };
    if (!global.abortEarly && !global.abortPipeEarly) return runWith(input, config);
    return collectOrFallBack(
      () => runWith(input, config),
      () =>
        runWith(input, {
          ...config,
          abortEarly: abortEarly ?? global.abortEarly,
          abortPipeEarly: abortPipeEarly ?? global.abortPipeEarly,
        }),
    );
  }

  const adapter: RunnerAdapter<ValibotIssue> = {
    ...valibotAdapter,
    convert(issues, context) {
      const findings = valibotAdapter.convert(complete(issues, schema), context);
      return mayHoldUnion(schema) ? withDroppedBranches(findings, outline, context) : findings;
    },
  };
  return {
    adapter,
    outline,
    takesOptions: true,
    run(input, options) {
      if (schema.async) return needsAsync();
      const result = run(input, options);
      return isThenable(result) ? result.then(fromIssuesResult) : fromIssuesResult(result);
    },
    runAsync: async (input, options) => fromIssuesResult(await run(input, options)),
  };
};

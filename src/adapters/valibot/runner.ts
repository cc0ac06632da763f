import { isThenable, type Fields } from '../../model/guards.js';
import { fromIssuesResult, needsAsync, type Runner } from '../shared/runner.js';
import { valibotAdapter } from './adapter.js';
import { complete } from './missing-details.js';
import { valibotOutline } from './outline.js';

type Runnable = Fields & { '~run': (dataset: object, config: object) => unknown };

const CONFIG = {};

export const valibotRunner: Runner = (schema) => {
  const outline = valibotOutline(schema);
  if (!outline) return undefined;
  // `~standard` obeys a global `abortEarly`; a config of our own collects every issue.
  const run = (value: unknown) => (schema as Runnable)['~run']({ value }, CONFIG);
  const adapter: typeof valibotAdapter = {
    ...valibotAdapter,
    convert: (issues, context) => valibotAdapter.convert(complete(issues, schema), context),
  };
  return {
    adapter,
    outline,
    run(input) {
      if (schema.async) return needsAsync();
      const result = run(input);
      return isThenable(result) ? result : fromIssuesResult(result);
    },
    runAsync: async (input) => fromIssuesResult(await run(input)),
  };
};

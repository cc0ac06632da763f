import { isThenable } from '../../model/guards.js';
import { callMethod, fromIssuesResult, hasMethod, type Runner } from '../shared/runner.js';

export const standardRunner: Runner = (schema) => {
  const standard = schema['~standard'];
  if (!hasMethod(standard, 'validate')) return undefined;
  return {
    run(input) {
      const result = callMethod(standard, 'validate', input);
      return isThenable(result) ? result : fromIssuesResult(result);
    },
    runAsync: async (input) => fromIssuesResult(await callMethod(standard, 'validate', input)),
  };
};

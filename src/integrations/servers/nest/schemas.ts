import { toIssues } from '../../../api/every-validator.js';
import type { RunOptions, Schema } from '../../../api/schema.js';
import { memoize } from '../../../model/collections.js';
import { isRecord, type Fields } from '../../../model/guards.js';
import type { Issue, IssueLocation } from '../../../model/issue.js';
import { checkOptions } from '../../../model/misuse.js';
import type { Rejection } from '../shared/rejection.js';
import { partValidator } from '../shared/validate-part.js';
import type { ArgumentValidator } from './argument.js';

/** The options of a pipe that runs a schema. */
export interface SchemaPipeOptions<Of extends Schema = Schema> extends RunOptions<NoInfer<Of>> {
  readonly schema: Of;
}

function under(key: string, issue: Issue): Issue {
  const path = [key, ...issue.path];
  if (issue.code !== 'no_match') return { ...issue, path };
  const branches = issue.params.branches.map((branch) => branch.map((each) => under(key, each)));
  return { ...issue, path, params: { ...issue.params, branches } };
}

/** Labels and secrets go by the whole path, so the issues are worded only once they have it. */
function rejectionUnder(key: string, { issues }: Rejection): Rejection {
  return {
    issues(options) {
      const { unions, adapters, keepMessages } = options;
      const bare = issues({ unions, adapters, keepMessages });
      return toIssues(
        bare.map((issue) => under(key, issue)),
        options,
      );
    },
  };
}

/** Validates an argument against any supported schema. */
export function schemaValidator(options: { schema: unknown } & RunOptions): ArgumentValidator {
  checkOptions(options, { validatorOptions: [isRecord, 'an object'] });
  const validatorOptions = options.validatorOptions as Fields | undefined;
  const partAt = memoize((location: IssueLocation) =>
    partValidator(options.schema, location, validatorOptions),
  );
  // A wrong schema fails now, and not on the first request.
  partAt('body');

  return async ({ input, location, key }) => {
    const verdict = await partAt(location).run(input);
    if ('value' in verdict || key === undefined) return verdict;
    return { rejection: rejectionUnder(key, verdict.rejection) };
  };
}

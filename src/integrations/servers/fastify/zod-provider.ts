// fastify-type-provider-zod reports Zod's issues in the shape of Ajv's errors. We turn them back.

import { reading, running } from '../../../api/every-validator.js';
import { issuesOfRun } from '../../../api/issues-of-run.js';
import { attempt } from '../../../model/attempt.js';
import { fieldsOf, isList, isObject, type Fields } from '../../../model/guards.js';
import type { IssueLocation } from '../../../model/issue.js';
import type { PathSegment } from '../../../model/path.js';
import { rejectionFrom, type Rejection } from '../shared/rejection.js';

const BRAND = /* @__PURE__ */ Symbol.for('ZodFastifySchemaValidationError');

/** A key with more slashes is not looked for, which keeps the time linear. */
const MAX_SLASHES = 8;

/** The provider joins a path with slashes and escapes none, so only the input tells what the keys are. */
function pathIn(input: unknown, instancePath: string): PathSegment[] {
  const pieces = instancePath === '/' ? [] : instancePath.split('/').slice(1);
  const path: PathSegment[] = [];
  for (let value = input, at = 0; at < pieces.length;) {
    const parent = fieldsOf(value);
    const keys = pieces
      .slice(at, at + MAX_SLASHES + 1)
      .map((_, last, next) => next.slice(0, last + 1).join('/'));
    const key = keys.findLast((each) => Object.hasOwn(parent, each)) ?? keys[0] ?? '';
    path.push(isList(value) && /^\d+$/.test(key) ? Number(key) : key);
    value = parent[key];
    at += keys.indexOf(key) + 1;
  }
  return path;
}

function isProviderError(error: unknown): error is Fields {
  return isObject(error) && error[BRAND] === true;
}

/** The rejection for that provider's errors, or `undefined` for anyone else's. */
export function zodProviderRejection(
  errors: unknown,
  location: IssueLocation,
  { schema, input }: { readonly schema: unknown; readonly input: unknown },
): Rejection | undefined {
  if (!isList(errors) || !errors.every(isProviderError)) return undefined;
  const issues = errors.map(({ keyword, instancePath, message, params }) => ({
    ...fieldsOf(params),
    code: keyword,
    path: pathIn(input, String(instancePath)),
    message,
  }));
  const validator = attempt(() => running.validatorFor(schema));
  if (!validator) return rejectionFrom(issues, location, { input });
  // The schema adds what the issues lack, such as the keys to suggest. It is not run again.
  const reader = { ...validator, adapters: reading.adapters };
  const failed = { success: false, failure: issues } as const;
  return { issues: (options) => issuesOfRun(failed, reader, input, { ...options, in: location }) };
}

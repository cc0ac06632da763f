import { isValidationFailure, toIssues } from '../../../api/every-validator.js';
import { isError } from '../../../model/guards.js';
import type { Issue } from '../../../model/issue.js';
import { createIssue } from '../../../normalize/create-issue.js';
import { isResponseValidationError } from './errors.js';

/** Fastify's own serializer has only messages, and some of them quote the value. */
const SERIALIZER_MESSAGES: readonly (readonly [RegExp, (match: string) => Issue])[] = [
  [/^"(.*)" is required!$/s, (key) => createIssue({ path: [key], code: 'required' })],
  [
    /^The value ".*" cannot be converted to an? (?:integer|number)\.$/s,
    () => createIssue({ path: [], code: 'invalid_type', params: { expected: ['number'] } }),
  ],
  [
    /^The value ".*" cannot be converted to a (date-time|date|time)\.$/s,
    (name) => {
      const params = { format: name.replace('-', '') };
      return createIssue({ path: [], code: 'invalid_format', params });
    },
  ],
  [
    /^((?:The value of '.*'|Item at \d+) does not match schema definition)\.$/s,
    (message) => createIssue({ path: [], message }),
  ],
];

/** The issues of a response that failed its schema, or `undefined` for any other error. */
export function responseIssues(error: unknown): Issue[] | undefined {
  if (isResponseValidationError(error)) return error.issues;
  if (!isError(error) || !error.serialization) return undefined;
  // fastify-type-provider-zod gives Zod's error as the cause.
  if (isValidationFailure(error.cause)) return toIssues(error.cause);
  for (const [pattern, toIssue] of SERIALIZER_MESSAGES) {
    const match = pattern.exec(error.message);
    if (match) return [toIssue(match[1] ?? '')];
  }
  return undefined;
}

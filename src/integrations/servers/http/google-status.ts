import type { Formatter } from '../../../api/define-formatter.js';
import { defineFormatter } from '../../../api/every-validator.js';
import { summaryOf } from '../../../formatters/error-object.js';
import type { FormatOptions } from '../../../formatters/options.js';
import { toWire } from '../../../formatters/wire.js';
import { en } from '../../../locales/en.js';
import type { Issue, IssueCode } from '../../../model/issue.js';
import { formatPath } from '../../../model/path.js';
import { normalize } from '../../../normalize/normalize.js';
import type { Options } from '../../../normalize/options.js';

export const BAD_REQUEST = 'type.googleapis.com/google.rpc.BadRequest';
export const ERROR_INFO = 'type.googleapis.com/google.rpc.ErrorInfo';
const INVALID_ARGUMENT = 3;

interface FieldViolation {
  field: string;
  description: string;
  reason: Uppercase<IssueCode>;
  localizedMessage: { locale: string; message: string };
}

interface BadRequest {
  '@type': typeof BAD_REQUEST;
  fieldViolations: FieldViolation[];
}

/** `BadRequest` has no member for a count, and a protobuf reader refuses one that it does not know. */
interface Omission {
  '@type': typeof ERROR_INFO;
  reason: 'VIOLATIONS_OMITTED';
  domain: 'plainfault';
  metadata: { omitted: string };
}

/** A `google.rpc.Status` in its JSON form. */
export interface GoogleStatus {
  code: typeof INVALID_ARGUMENT;
  message: string;
  details: [BadRequest] | [BadRequest, Omission];
}

function formatGoogleStatus(
  issues: readonly Issue[],
  options: Options & FormatOptions,
): GoogleStatus {
  const { locale = en, timeZone } = options;
  // Google's error model keeps English for developers apart from the words for the user, labels too.
  const inEnglish = (list: readonly Issue[]) =>
    locale === en
      ? list
      : normalize(
          list.map(({ label: _label, ...issue }) => issue),
          { locale: en, timeZone },
        );
  const message = summaryOf(inEnglish(issues), { ...options, locale: en });
  const { issues: sent, omitted } = toWire(issues, options);
  const badRequest: BadRequest = {
    '@type': BAD_REQUEST,
    fieldViolations: sent.map((issue) => ({
      field: formatPath(issue.path),
      description: (inEnglish([issue])[0] ?? issue).message,
      reason: issue.code.toUpperCase() as Uppercase<IssueCode>,
      localizedMessage: { locale: locale.tag, message: issue.message },
    })),
  };
  if (!omitted) return { code: INVALID_ARGUMENT, message, details: [badRequest] };
  const omission: Omission = {
    '@type': ERROR_INFO,
    reason: 'VIOLATIONS_OMITTED',
    domain: 'plainfault',
    metadata: { omitted: `${omitted}` },
  };
  return { code: INVALID_ARGUMENT, message, details: [badRequest, omission] };
}

/**
 * A source as a `google.rpc.Status` with the code INVALID_ARGUMENT and a `BadRequest` detail.
 *
 * @example
 * toGoogleStatus(result).details[0].fieldViolations; // [{ field: 'items[0].qty', reason: 'TOO_SMALL', … }]
 */
export const toGoogleStatus: Formatter<GoogleStatus, FormatOptions> =
  /* @__PURE__ */ defineFormatter(formatGoogleStatus);

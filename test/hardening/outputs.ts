import * as plainfault from 'plainfault';
import * as env from 'plainfault/env';
import * as forms from 'plainfault/forms';
import * as http from 'plainfault/http';

/** Every function from a source to plain data. */
export const outputs = {
  toIssues: plainfault.toIssues,
  toMessage: plainfault.toMessage,
  toReport: plainfault.toReport,
  toFieldErrors: plainfault.toFieldErrors,
  toErrorTree: plainfault.toErrorTree,
  toErrorObject: plainfault.toErrorObject,
  toProblem: http.toProblem,
  toJsonApi: http.toJsonApi,
  toGoogleStatus: http.toGoogleStatus,
  toHookFormErrors: forms.toHookFormErrors,
  toTanstackErrors: forms.toTanstackErrors,
  toConformErrors: forms.toConformErrors,
  toEnvReport: env.toEnvReport,
} as Record<string, (source: unknown, options?: plainfault.Options) => unknown>;

import {
  toErrorObject,
  toErrorTree,
  toFieldErrors,
  toIssues,
  toMessage,
  toReport,
} from 'plainfault';
import { toConformErrors, toHookFormErrors, toTanstackErrors } from 'plainfault/forms';
import { toGoogleStatus, toGraphQLError, toJsonApi, toProblem } from 'plainfault/http';

/** Each output: its name, what it is for, and the function that gives it. */
export const OUTPUTS = [
  ['toMessage', 'One line for a log or a toast', toMessage],
  ['toReport', 'For a terminal', toReport],
  ['toFieldErrors', 'For any form', toFieldErrors],
  ['toIssues', 'The portable model', toIssues],
  ['toProblem', 'RFC 9457, for an HTTP API', toProblem],
  ['toErrorTree', 'In the shape of the data', toErrorTree],
  ['toHookFormErrors', 'React Hook Form', toHookFormErrors],
  ['toTanstackErrors', 'TanStack Form', toTanstackErrors],
  ['toConformErrors', 'Conform', toConformErrors],
  ['toErrorObject', 'To send or store', toErrorObject],
  ['toJsonApi', 'JSON:API', toJsonApi],
  ['toGraphQLError', 'GraphQL', toGraphQLError],
  ['toGoogleStatus', 'gRPC and Google APIs', toGoogleStatus],
];

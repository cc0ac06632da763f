export {
  errorFormatter,
  type ErrorFormatterOptions,
  type ErrorShape,
} from '../integrations/servers/trpc/error-formatter.js';
export type { FailedCall } from '../integrations/servers/trpc/rejection.js';

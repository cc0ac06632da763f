export {
  errorFormatter,
  type ErrorFormatterOptions,
  type ErrorShape,
} from '../integrations/servers/trpc/error-formatter.js';

export { errorFormatter, type ErrorFormatterOptions, type ErrorShape } from './error-formatter.js';

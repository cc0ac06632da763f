export { fromResponse, type FromResponseOptions, type ResponseIssues } from './from-response.js';
export { toGoogleStatus, type GoogleStatus } from './google-status.js';
export { toGraphQLError, type GraphQLInputError } from './graphql.js';
export {
  toJsonApi,
  type JsonApiDocument,
  type JsonApiError,
  type JsonApiOptions,
} from './json-api.js';
export { errorObjectSchema, problemSchema } from './json-schemas.js';
export { toProblem, type Problem, type ProblemError, type ProblemOptions } from './problem.js';
export type { BodyContext, BodyFormat } from './reply.js';
export { toResponse, type ResponseOptions } from './to-response.js';

import { unique } from '../../../../model/collections.js';
import { fieldsOf, isString, type Fields } from '../../../../model/guards.js';
import { mediaTypeOf } from '../../http/headers.js';
import { BODY_SCHEMAS, isOurBodySchema } from '../../http/json-schemas.js';
import { headersOf } from '../../http/reply.js';
import type { ServerOptions } from '../../shared/options.js';
import { embed, type Document } from './components.js';

const NAMES = {
  problem: 'ValidationProblem',
  simple: 'ValidationFieldErrors',
  flat: 'ValidationFlatErrors',
  detailed: 'ValidationErrorDetails',
};

/** The body with which the plugin refuses a route's requests. */
export interface ErrorBody {
  readonly mediaType: string;
  readonly schema: Fields;
}

/** `custom` describes the body of a `format` function, of which we know nothing. */
export function errorBodyOf<Incoming>(
  options: ServerOptions<Incoming>,
  document: Document,
  custom: () => Fields,
): ErrorBody {
  const { format = 'problem' } = options;
  const mediaType = mediaTypeOf(headersOf(options));
  if (!isString(format)) return { mediaType, schema: custom() };
  const name = NAMES[format];
  const reference = { $ref: `#/$defs/${name}`, $defs: { [name]: BODY_SCHEMAS[format]() } };
  return { mediaType, schema: embed(reference, document, { root: name, suffix: '' }) };
}

/** The statuses with which a route refuses. A body can also be unreadable, or of the wrong type. */
export function refusalStatuses(parts: readonly string[], status = 400): number[] {
  if (!parts.length) return [];
  return parts.includes('body') ? unique([status, 400, 415]) : [status];
}

/** A response by media type, however the route declared it. */
function byMediaType(declared: unknown, produces: readonly unknown[]): Fields {
  const { headers, ...schema } = fieldsOf(declared);
  if (!declared || schema.content) return fieldsOf(declared);
  const { description } = schema;
  const types = isOurBodySchema(schema) || schema.type === 'null' ? [] : produces;
  const content = Object.fromEntries(types.map((type) => [String(type), { schema }]));
  return { description, headers, content };
}

/** Our body beside whatever the route declares for the same status, which its handler may send. */
export function withErrorBody(
  declared: unknown,
  { mediaType, schema }: ErrorBody,
  { status, produces }: { readonly status: number; readonly produces: readonly unknown[] },
): Fields {
  const { description, headers, content } = byMediaType(declared, produces);
  const own = fieldsOf(fieldsOf(content)[mediaType]);
  const both =
    own.schema && !isOurBodySchema(own.schema) ? { anyOf: [own.schema, schema] } : schema;
  return {
    description:
      description ??
      (status === 415 ? 'The content type is not accepted' : 'The request is not valid'),
    ...(!!headers && { headers }),
    content: { ...fieldsOf(content), [mediaType]: { ...own, schema: both } },
  };
}

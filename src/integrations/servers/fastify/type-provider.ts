import type { FastifyTypeProvider } from 'fastify';
import type { InferInput, InferOutput, Schema } from '../../../api/schema.js';

/** Zod can encode a codec's output, so a handler may give that too. */
type Sendable<Of> =
  InferInput<Of> | (Of extends { readonly _zod: unknown } ? InferOutput<Of> : never);

/**
 * Types requests and replies from the schemas of a route.
 *
 * @example
 * const app = Fastify().withTypeProvider<PlainfaultTypeProvider>();
 */
export interface PlainfaultTypeProvider extends FastifyTypeProvider {
  readonly validator: this['schema'] extends Schema ? InferOutput<this['schema']> : unknown;
  readonly serializer: this['schema'] extends Schema ? Sendable<this['schema']> : unknown;
}

import type { FastifyInstance, FastifyRequest, RouteOptions } from 'fastify';
import { checkServerOptions, type ServerOptions } from '../shared/options.js';
import { checkParts, VALIDATOR_OPTIONS } from '../shared/validator-options.js';
import type { PARTS } from './errors.js';

type ForRequest = Readonly<Record<string, unknown>> | ((request: FastifyRequest) => object);

/** The options of the plugin, and of one route as its `config.plainfault`. */
export interface PlainfaultOptions extends ServerOptions<FastifyRequest> {
  /**
   * Goes to the validators' own calls under `validatorCompiler`: one value for all the schemas of a
   * request, or `{ body, querystring }`. A function gives the options for each request.
   */
  readonly validatorOptions?:
    { readonly [Part in keyof typeof PARTS]?: ForRequest | undefined } | ForRequest | undefined;
}

declare module 'fastify' {
  interface FastifyContextConfig {
    /** This route's options for validation errors. They win over those of the plugin. */
    plainfault?: PlainfaultOptions;
  }
}

/** The decorator that holds the options of each registration, from the outermost scope inwards. */
export const LAYERS = /* @__PURE__ */ Symbol.for('plainfault.fastify.layers');

/** The member of a route in which the plugin notes the route's scope, for `jsonSchemaTransform`. */
export const SCOPE = /* @__PURE__ */ Symbol.for('plainfault.fastify.scope');

/** The options that apply in a scope, and then those of a route. */
export function layersOf(
  scope: FastifyInstance,
  config?: RouteOptions['config'],
): PlainfaultOptions[] {
  const layers = (Reflect.get(scope, LAYERS) ?? []) as PlainfaultOptions[];
  return config?.plainfault ? [...layers, config.plainfault] : layers;
}

/** The `validatorOptions` that apply to a route, outermost first. */
export function validatorOptionsOf(
  scope: FastifyInstance,
  config: RouteOptions['config'],
): unknown[] {
  return layersOf(scope, config).flatMap((layer) => layer.validatorOptions ?? []);
}

/** `parts` are those that `validatorOptions` may name. */
export function checkPluginOptions(options: PlainfaultOptions, parts: readonly string[]): void {
  checkServerOptions(options, { validatorOptions: VALIDATOR_OPTIONS });
  checkParts(options.validatorOptions, parts);
}

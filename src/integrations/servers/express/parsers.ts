// Express cannot be asked which bodies a route takes, so we look at the middleware in its routers.
// That list is not public. Without it we know of no parser, and a 415 names no type.

import type { Request } from 'express';
import { callMethod, hasMethod } from '../../../adapters/shared/runner.js';
import { attempt } from '../../../model/attempt.js';
import { unique } from '../../../model/collections.js';
import { hasFields, isString, itemsOf, own, type Fields } from '../../../model/guards.js';
import { JSON_TYPE } from '../http/headers.js';

/** What the usual parsers take by default, by the name of their middleware function. */
const MEDIA_TYPES: Record<string, string> = {
  jsonParser: JSON_TYPE,
  urlencodedParser: 'application/x-www-form-urlencoded',
  textParser: 'text/plain',
  rawParser: 'application/octet-stream',
  multerMiddleware: 'multipart/form-data',
};

/** Express 4 puts these before every app's own middleware. */
const BUILT_IN: readonly unknown[] = ['query', 'expressInit'];

function layersIn(router: unknown): Fields[] {
  return itemsOf(hasFields(router) && router.stack).filter(hasFields);
}

/** The middleware of a router that applies to a path, with that of the request's own route. */
function layersFor(router: unknown, path: string, route: unknown): Fields[] {
  return layersIn(router).flatMap((layer) => {
    if (layer.route) return layer.route === route ? layersIn(route) : [];
    const match = hasMethod(layer, 'match') && callMethod(layer, 'match', path);
    if (!match) return [];
    // Older routers give `true`, and note the matched part on the layer.
    const matched = (hasFields(match) ? match : layer).path;
    const rest = path.slice(isString(matched) ? matched.length : 0) || '/';
    return layersIn(layer.handle).length ? layersFor(layer.handle, rest, route) : [layer];
  });
}

/** The same for an app, after the middleware of the apps in which it is mounted. */
function layersOfApp(app: unknown, path: string, route: unknown): Fields[] {
  if (!hasFields(app)) return [];
  const mountPath = hasMethod(app, 'path') ? String(callMethod(app, 'path')) : '';
  const rest = path.slice(mountPath.replace(/\/$/, '').length) || '/';
  return [
    ...layersOfApp(app.parent, path, route),
    ...layersFor(app._router ?? app.router, rest, route),
  ];
}

/** The names of the middleware that a request met before `last`, or `undefined` if we cannot tell. */
export function middlewareBefore(request: Request, last: unknown): unknown[] | undefined {
  const [path = ''] = request.originalUrl.split('?', 1);
  const layers = attempt(() => layersOfApp(request.app, path, request.route)) ?? [];
  const end = layers.findIndex(({ handle }) => handle === last);
  if (end < 0 && !layers.length) return undefined;
  return layers
    .slice(0, end < 0 ? undefined : end)
    .map(({ name }) => name)
    .filter((name) => !BUILT_IN.includes(name));
}

/** The media types that the parsers among some middleware take. */
export function typesParsedBy(names: readonly unknown[]): string[] {
  return unique(names.flatMap((name) => own(MEDIA_TYPES, String(name)) ?? []));
}

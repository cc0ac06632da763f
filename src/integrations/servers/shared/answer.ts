import { withCarried } from '../../../api/define-formatter.js';
import { mergeOptions } from '../../../api/merge-options.js';
import { en } from '../../../locales/en.js';
import { isRecord, isThenable } from '../../../model/guards.js';
import { misuse } from '../../../model/misuse.js';
import type { WordingOptions } from '../../../wording/options.js';
import { withLanguage } from '../http/language.js';
import { formatReply, type Reply } from '../http/reply.js';
import type { ServerOptions } from './options.js';
import type { Rejection } from './rejection.js';

/** A request that failed, in terms that every framework can give. */
export interface Refusal<Incoming> {
  readonly error: unknown;
  readonly rejection: Rejection;
  readonly request: Incoming;
  readonly headers: unknown;
}

/** Options from the outermost (the app's) to the innermost (a route's), which win. */
export type Layers<Incoming> = readonly ServerOptions<Incoming>[];

export function mergeLayers<Incoming>(layers: Layers<Incoming>): ServerOptions<Incoming> {
  return layers.reduce((merged, layer) => mergeOptions(merged, layer), {});
}

function checkedWording(wording: unknown = {}): WordingOptions {
  if (isRecord(wording) && !isThenable(wording)) return wording;
  throw misuse('the result of option "forRequest"', 'an object of options, not a promise');
}

/** The options for one request: in its language, and with each layer's `forRequest` applied. */
export function optionsFor<Incoming>(
  { error, rejection, request, headers }: Refusal<Incoming>,
  appLayers: Layers<Incoming>,
): ServerOptions<Incoming> {
  const layers: Layers<Incoming> = [...appLayers, rejection.options ?? {}];
  let { locale } = withCarried(error, withLanguage(mergeLayers(layers), headers));
  const all = layers.flatMap((layer) => {
    const wording = checkedWording(layer.forRequest?.(request, locale ?? en));
    locale = wording.locale ?? locale;
    return [layer, wording];
  });
  return withCarried(error, { ...mergeLayers(all), locale });
}

/** Every framework makes its reply here, so that their bodies are the same. */
export function answer<Incoming>(refusal: Refusal<Incoming>, appLayers: Layers<Incoming>): Reply {
  const { rejection, request } = refusal;
  const options = optionsFor(refusal, appLayers);
  const status = rejection.status ?? options.status;
  return formatReply(rejection.issues(options), { ...options, status }, request);
}

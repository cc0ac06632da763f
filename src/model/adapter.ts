import type { Finding } from './finding.js';
import { isObject } from './guards.js';
import { misuse } from './misuse.js';

/** What the caller knows beside the error. `input` is a member only when it was given. */
export interface AdapterContext {
  readonly input?: unknown;
}

/** Translates one validator's errors into findings. */
export interface Adapter<Raw = unknown> {
  readonly name: string;
  /** The validator's own issues in a source: `[]` for a success, `undefined` for anyone else's source. */
  extract(source: unknown): readonly Raw[] | undefined;
  /** Maps what `extract` gave. An unknown code becomes `invalid`; it never throws. */
  convert(issues: readonly Raw[], context: AdapterContext): Finding[];
}

export function isAdapter(value: unknown): value is Adapter {
  return (
    isObject(value) && typeof value.extract === 'function' && typeof value.convert === 'function'
  );
}

/**
 * Defines an adapter for a validator, to pass in the `adapters` option.
 *
 * @example
 * const tinyAdapter = defineAdapter({
 *   name: 'tiny',
 *   extract: (source) => (isTinyError(source) ? source.missing : undefined),
 *   convert: (keys) => keys.map((key) => ({ code: 'required', path: [key], params: {} })),
 * });
 */
export function defineAdapter<Raw>(spec: Adapter<Raw>): Adapter<Raw> {
  if (!isAdapter(spec)) throw misuse('an adapter', 'an object with extract and convert functions');
  return spec;
}

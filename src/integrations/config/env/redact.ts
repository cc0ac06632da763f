import { hasMethod, callMethod } from '../../../adapters/shared/runner.js';
import { isError, isString, tagOf } from '../../../model/guards.js';
import { toJsonValue, type JsonValue } from '../../../model/json.js';
import { checkOptions } from '../../../model/misuse.js';
import { maskUrlCredentials, REDACTED, secretScope } from '../../../model/secrets.js';
import { OPTION_RULES, type Options } from '../../../normalize/options.js';

/** The options of `redact`. */
export type RedactOptions<Value = unknown> = Pick<Options<Value>, 'secrets'>;

const PAIRS = ['Headers', 'URLSearchParams', 'FormData'];

/** What there is to log of an object whose content is not in its enumerable members. */
function contentOf(value: unknown): unknown {
  if (ArrayBuffer.isView(value)) return value;
  if (hasMethod(value, 'toJSON')) return callMethod(value, 'toJSON');
  if (PAIRS.includes(tagOf(value))) return new Map(value as Iterable<[string, unknown]>);
  if (!isError(value)) return value;
  const { name, message, stack, cause } = value;
  return { name, message, stack, cause, ...Object.fromEntries(Object.entries(value)) };
}

/**
 * A deep, JSON-safe copy with secrets and the credentials in URLs masked.
 *
 * @example
 * redact({ stripeApiKey: 'sk_1', KEYBOARD: 'de' }); // { stripeApiKey: '[redacted]', KEYBOARD: 'de' }
 */
export function redact<Value>(value: Value, options?: RedactOptions<Value>): JsonValue;
export function redact(value: unknown, options: RedactOptions = {}): JsonValue {
  checkOptions(options, { secrets: OPTION_RULES.secrets });
  const isSecret = secretScope(options.secrets);
  // A cycle is found by identity, so an object must have the same content each time it is met.
  const contents = new Map<unknown, unknown>();
  return toJsonValue(value, undefined, (member, path) => {
    if (isSecret(path)) return REDACTED;
    if (!contents.has(member)) contents.set(member, contentOf(member));
    const content = contents.get(member);
    return isString(content) ? maskUrlCredentials(content) : content;
  });
}

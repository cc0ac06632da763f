import type { Finding } from '../model/finding.js';
import { isString } from '../model/guards.js';
import {
  toJsonObject,
  toJsonValue,
  type JsonLimits,
  type JsonObject,
  type JsonValue,
} from '../model/json.js';
import type { Path } from '../model/path.js';
import { patternScope } from '../model/pattern.js';
import { maskUrlCredentials, REDACTED, secretScope } from '../model/secrets.js';
import type { Options } from './options.js';
import { quotable, scrub } from './scrub.js';

const REVEALED: JsonLimits = { length: 100, values: 50 };

/** Which paths may be shown, and which never. */
export interface Privacy {
  readonly isSecret: (path: Path) => boolean;
  /** A path pattern is among the secrets, so one value can hold other secrets in another place. */
  readonly hasSecretPaths: boolean;
  readonly isRevealed: (path: Path) => boolean;
  readonly keepMessages: boolean;
}

export function createPrivacy({ secrets, reveal = false, keepMessages = false }: Options): Privacy {
  const isRevealed = typeof reveal === 'boolean' ? () => reveal : patternScope(reveal);
  const hasSecretPaths = secrets?.some(isString) ?? false;
  return { isSecret: secretScope(secrets), hasSecretPaths, isRevealed, keepMessages };
}

/** The secrets that a finding's text could quote: those in its value, and those in the input. */
export type SecretsNear = (finding: Finding) => (readonly string[])[];

/** Serves one call. Many findings can hold one value, as when a check on a list blames each item. */
export function secretFinder(input: unknown, { isSecret, hasSecretPaths }: Privacy): SecretsNear {
  let inInput: string[] | undefined;
  let last: { value: unknown; found: string[] } | undefined;

  function inValue({ path, value }: Finding): string[] {
    if (isSecret(path)) return quotable(value, () => true);
    if (!last || last.value !== value || hasSecretPaths) {
      last = { value, found: quotable(value, (inner) => isSecret([...path, ...inner])) };
    }
    return last.found;
  }

  return (finding) => [inValue(finding), (inInput ??= quotable(input, isSecret))];
}

/** The rejected value, where it was asked for and is no secret. Secrets inside it are masked. */
export function revealedValue(
  { path, value, target, portable }: Finding,
  privacy: Privacy,
): JsonValue | undefined {
  const { isSecret, isRevealed } = privacy;
  if (value === undefined || target || !(portable ?? isRevealed(path)) || isSecret(path))
    return undefined;
  return toJsonValue(value, portable ? undefined : REVEALED, (member, inner) => {
    if (isSecret([...path, ...inner])) return REDACTED;
    return isString(member) ? maskUrlCredentials(member) : member;
  });
}

/** The text that came with a finding, where it is to be kept, without what must not show. */
export function keptMessage(
  finding: Finding,
  privacy: Privacy,
  secretsNear: SecretsNear,
): string | undefined {
  const { message, authored = false, quotesInput, path } = finding;
  if (!message || !(authored || privacy.keepMessages)) return undefined;
  // A validator may quote a mere piece of a secret, which no search would find.
  if (!authored && quotesInput && privacy.isSecret(path)) return undefined;

  const hidesValue = quotesInput && !privacy.keepMessages && !privacy.isRevealed(path);
  const value = hidesValue ? quotable(finding.value, () => true) : [];
  return scrub(message, [value, ...secretsNear(finding)], !quotesInput);
}

/** The params of a custom check, into which its author may have put anything. */
export function safeParams(finding: Finding, secretsNear: SecretsNear): JsonObject {
  return toJsonObject(finding.params, undefined, (member, [name]) =>
    isString(member) && name !== 'key' ? scrub(member, secretsNear(finding), true) : member,
  );
}

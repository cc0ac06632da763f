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

/** What one call has learnt of the secrets around its findings. */
export interface Search {
  readonly input: unknown;
  readonly privacy: Privacy;
  inInput?: string[];
  /** Many findings can hold one value, as when a check on a list blames each item. */
  last?: { value: unknown; found: string[] };
}

function secretsInValue({ path, value }: Finding, search: Search): string[] {
  const { isSecret, hasSecretPaths } = search.privacy;
  if (isSecret(path)) return quotable(value, () => true);
  if (!search.last || search.last.value !== value || hasSecretPaths) {
    search.last = { value, found: quotable(value, (inner) => isSecret([...path, ...inner])) };
  }
  return search.last.found;
}

/** The secrets that a finding's text could quote: those in its value, and those in the input. */
function secretsNear(finding: Finding, search: Search): string[][] {
  search.inInput ??= quotable(search.input, search.privacy.isSecret);
  return [secretsInValue(finding, search), search.inInput];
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
export function keptMessage(finding: Finding, search: Search): string | undefined {
  const { privacy } = search;
  const { message, authored = false, quotesInput, path } = finding;
  if (!message || !(authored || privacy.keepMessages)) return undefined;
  if (finding.fixed) return message;
  // A validator may quote a mere piece of a secret, which no search would find.
  if (!authored && quotesInput && privacy.isSecret(path)) return undefined;

  const hidesValue = quotesInput && !privacy.keepMessages && !privacy.isRevealed(path);
  const value = hidesValue ? quotable(finding.value, () => true) : [];
  return scrub(message, [value, ...secretsNear(finding, search)], !quotesInput);
}

/** The params of a custom check, into which its author may have put anything. */
export function safeParams(finding: Finding, search: Search): JsonObject {
  return toJsonObject(finding.params, undefined, (member, [name]) =>
    isString(member) && name !== 'key' ? scrub(member, secretsNear(finding, search), true) : member,
  );
}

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
  readonly isRevealed: (path: Path) => boolean;
  readonly keepMessages: boolean;
}

export function createPrivacy({ secrets, reveal = false, keepMessages = false }: Options): Privacy {
  const isRevealed = typeof reveal === 'boolean' ? () => reveal : patternScope(reveal);
  return { isSecret: secretScope(secrets), isRevealed, keepMessages };
}

/** The secrets in the input of one call, looked for when first needed. */
export type InputSecrets = () => readonly string[];

export function secretsOf(input: unknown, { isSecret }: Privacy): InputSecrets {
  let found: string[] | undefined;
  return () => (found ??= quotable(input, isSecret));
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

function secretsNear({ path, value }: Finding, privacy: Privacy, inInput: InputSecrets): string[] {
  return [...quotable(value, (inner) => privacy.isSecret([...path, ...inner])), ...inInput()];
}

/** The text that came with a finding, where it is to be kept, without what must not show. */
export function keptMessage(
  finding: Finding,
  privacy: Privacy,
  inInput: InputSecrets,
): string | undefined {
  const { message, authored = false, quotesInput, path } = finding;
  if (!message || !(authored || privacy.keepMessages)) return undefined;
  // A validator may quote a mere piece of a secret, which no search would find.
  if (!authored && quotesInput && privacy.isSecret(path)) return undefined;

  const hidesValue = quotesInput && !privacy.keepMessages && !privacy.isRevealed(path);
  const value = hidesValue ? quotable(finding.value, () => true) : [];
  return scrub(message, [...value, ...secretsNear(finding, privacy, inInput)], !quotesInput);
}

/** The params of a custom check, into which its author may have put anything. */
export function safeParams(finding: Finding, privacy: Privacy, inInput: InputSecrets): JsonObject {
  return toJsonObject(finding.params, undefined, (member, [name]) =>
    isString(member) && name !== 'key'
      ? scrub(member, secretsNear(finding, privacy, inInput), true)
      : member,
  );
}

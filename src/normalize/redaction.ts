import { tellsOfAccident } from '../model/accidents.js';
import { writtenBy, type Finding } from '../model/finding.js';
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
import { cut } from '../model/text.js';
import type { Options } from './options.js';
import { finderOf, holdsAltered, quotable, scrub } from './scrub.js';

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

/** What one call has learnt of the secrets around its findings. */
export interface Search {
  readonly input: unknown;
  readonly privacy: Privacy;
  inInput?: (message: string) => readonly string[];
  /** Many findings can share one text, as when a check on a list blames each item. */
  last?: { finding: Finding; hidesValue: boolean; kept: string | undefined };
}

/** The secrets that a text quotes: those in a finding's value, and those in the input. */
function secretsIn(text: string, { path, value, whole }: Finding, search: Search) {
  const { isSecret } = search.privacy;
  search.inInput ??= finderOf(quotable(search.input, isSecret));
  const at = whole === undefined ? path : path.slice(0, -1);
  const isAllSecret = isSecret(path);
  const inValue = quotable(whole ?? value, (inner) => isAllSecret || isSecret([...at, ...inner]));
  return [inValue, search.inInput(text)];
}

/** A JSON-safe copy of the value at a path, in which the secrets are masked. */
export function withoutSecrets(
  value: unknown,
  path: Path,
  isSecret: Privacy['isSecret'],
  limits?: JsonLimits,
): JsonValue {
  return toJsonValue(value, limits, (member, inner) => {
    if (isSecret([...path, ...inner])) return REDACTED;
    return isString(member) ? maskUrlCredentials(member) : member;
  });
}

/** The rejected value, where it was asked for and is no secret. */
export function revealedValue(
  { path, value, target }: Finding,
  { isSecret, isRevealed }: Privacy,
): JsonValue | undefined {
  if (value === undefined || target || !isRevealed(path) || isSecret(path)) return undefined;
  return withoutSecrets(value, path, isSecret, REVEALED);
}

/** A text that is longer than a response may hold is a dump of the input, and is searched only once. */
const MAX_TEXT = 2000;

function scrubbed(message: string, finding: Finding, search: Search, hidesValue: boolean) {
  if (tellsOfAccident(message)) return undefined;
  if ((hidesValue || search.privacy.isSecret(finding.path)) && holdsAltered(message, finding.value))
    return undefined;
  const value = hidesValue ? quotable(finding.whole ?? finding.value, () => true) : [];
  return scrub(message, [value, ...secretsIn(message, finding, search)], !finding.quotesInput);
}

/** The text that came with a finding, where it is to be kept, without what must not show. */
export function keptMessage(finding: Finding, search: Search): string | undefined {
  const { privacy, last } = search;
  const { message, quotesInput = false, path, whole } = finding;
  const written = writtenBy(finding);
  if (!message || (written === 'default' && !privacy.keepMessages)) return undefined;
  if (written === 'fixed') return message;
  // A validator may quote a mere piece of a secret, which no search would find.
  if (written === 'default' && quotesInput && privacy.isSecret(path)) return undefined;

  const hidesValue = quotesInput && !privacy.keepMessages && !privacy.isRevealed(path);
  const isDump = message.length > MAX_TEXT;
  const isRepeat =
    last?.finding.message === message &&
    (isDump ||
      (whole !== undefined && whole === last.finding.whole && hidesValue === last.hidesValue));
  if (isRepeat) return last.kept;

  const text = scrubbed(message, finding, search, hidesValue);
  const kept = text && isDump ? cut(text, MAX_TEXT) : text;
  search.last = { finding, hidesValue, kept };
  return kept;
}

/** Params into which an author may have put anything: those of a custom check, or of a text. */
export function safeParams(params: unknown, finding: Finding, search: Search): JsonObject {
  return toJsonObject(params, undefined, (member, [name]) =>
    isString(member) && name !== 'key'
      ? scrub(member, secretsIn(member, finding, search), true)
      : member,
  );
}

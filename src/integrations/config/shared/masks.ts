import { isString } from '../../../model/guards.js';
import type { Path } from '../../../model/path.js';
import { maskUrlCredentials, REDACTED } from '../../../model/secrets.js';
import type { Reading } from './reading.js';
import { inlineSecretAt, isNamedSecret, type IsSecret } from './secrets.js';
import type { Entry, Span } from './tree.js';

/** A part of the text, and what a frame shows in its place. */
export interface Mask extends Span {
  readonly text: string;
}

const hide = ({ start, end }: Span, text = REDACTED): Mask => ({ start, end, text });

/** Masks the secrets inside a key or a value that is not one as a whole. */
function maskWithin(
  node: Span,
  value: unknown,
  source: string,
  isSecret: IsSecret,
): Mask | undefined {
  if (!isString(value)) return undefined;
  const written = source.slice(node.start, node.end);
  const masked = maskUrlCredentials(value);
  const at = inlineSecretAt(masked, isSecret);
  if (masked === value && at === undefined) return undefined;
  const offset = written.indexOf(value);
  // With escapes or line breaks, what is written does not show where the secret is.
  if (offset < 0) return hide(node);
  const start = node.start + offset;
  const span = { start, end: start + value.length };
  if (at === undefined) return hide(span, masked);
  return hide(masked === value ? { ...span, start: start + at } : span);
}

/** A secret's text. YAML takes a password that starts with `&` for an anchor, so that goes too. */
function secretSpan({ key, node }: Entry, source: string): Span {
  const anchor = key ? source.slice(key.end, node.start).indexOf('&') : -1;
  return key && anchor >= 0 ? { start: key.end + anchor, end: node.end } : node;
}

const FIRST_WORD = /^\s*(?:["']?[\w.-]+["']?:?|.)/;
const FIRST_KEY = /^\s*(?:["']?[\w.-]+["']?[:=]|[^\p{L}\p{N}])/u;

/** Past a syntax error nobody knows what is a secret, so only a key, the word after one, or a sign may show. */
function maskBroken(source: string, start: number, followsSecret: boolean): Mask {
  if (followsSecret) return hide({ start, end: source.length });
  const followsKey = /: ?$/.test(source.slice(Math.max(0, start - 2), start));
  const [shown = ''] =
    (followsKey ? FIRST_WORD : FIRST_KEY).exec(source.slice(start, start + 100)) ?? [];
  return hide({ start: start + shown.length, end: source.length }, '…');
}

/** Of masks that overlap, keeps the first and widest, and stretches it over the others. */
function merge(masks: Mask[]): Mask[] {
  const merged: Mask[] = [];
  for (const mask of masks.sort((a, b) => a.start - b.start || b.end - a.end)) {
    const last = merged.at(-1);
    if (!last || mask.start >= last.end) merged.push(mask);
    else if (mask.text === REDACTED && mask.start === last.start) merged.splice(-1, 1, hide(last));
    else if (mask.end > last.end) merged.splice(-1, 1, hide({ start: last.start, end: mask.end }));
  }
  return merged;
}

/** All that a frame must not show of a file, in order and without overlap. */
export function masksOf(text: string, reading: Reading, isSecret: IsSecret): Mask[] {
  const { root, comments = [], fatal } = reading;
  const brokenAt = fatal?.span.start ?? Infinity;
  // A comment may hold anything, such as the password that was in use before.
  const masks = comments.map((span) => hide(span, text[span.start] === '#' ? '# …' : '/* … */'));
  const latest = { start: -1, isSecret: false };

  /** What the text around an entry tells, where its path tells nothing. */
  function isSuspect({ key, node, anchor }: Entry): boolean {
    // A value that has lost its key may have been a secret's.
    if (key && key.start === key.end) return true;
    // A secret may use the anchor in the part of a broken file that was not read.
    if (anchor) return isSecret([anchor]) || (!!fatal && node.kind === 'scalar');
    // A quote in a password ends its URL early.
    return node.end === brokenAt && node.kind === 'scalar' && String(node.value).includes('://');
  }

  function visit(entry: Entry, path: Path, isKnownSecret: boolean): void {
    const { key, node } = entry;
    const secret = isKnownSecret || isSecret(path) || isSuspect(entry);
    // A password in braces, or the part of one after a comma, reads as a key without a colon.
    const isBareKey = key?.end === node.end && text[node.end] !== ':';
    if (key && isBareKey && (isKnownSecret || (latest.isSecret && !isSecret(path))))
      masks.push(hide(key));

    const { start } = key ?? node;
    if (start < brokenAt && start >= latest.start) {
      latest.isSecret = secret || ((start === latest.start || isBareKey) && latest.isSecret);
      latest.start = start;
    }
    const inKey = key && maskWithin(key, entry.name, text, isSecret);
    if (inKey) masks.push(inKey);
    if (node.kind !== 'scalar') {
      for (const child of [...node.entries.values(), ...node.shadowed])
        visit(child, [...path, child.name], secret || isNamedSecret(node, child, isSecret));
      return;
    }
    const mask = secret
      ? hide(secretSpan(entry, text))
      : maskWithin(node, node.value, text, isSecret);
    if (mask) masks.push(mask);
  }

  if (root) visit({ name: '', node: root }, [], false);
  const sound = masks
    .map((mask) => (mask.end > brokenAt ? hide({ start: mask.start, end: brokenAt }) : mask))
    .filter(({ start, end }) => start < end);
  const startsSecret = masks.some(({ start, end }) => start <= brokenAt && brokenAt < end);
  const broken = fatal ? [maskBroken(text, brokenAt, latest.isSecret || startsSecret)] : [];
  return [...merge(sound), ...broken];
}

/** Gives a test of whether any of these masks reaches into a span. */
export function overlapTest(masks: readonly Mask[]): (span: Span) => boolean {
  const hidden = new Uint8Array(masks.at(-1)?.end ?? 0);
  for (const { start, end } of masks) hidden.fill(1, start, end);
  return ({ start, end }) => hidden.subarray(start, end).includes(1);
}

/** Cuts text to a length, without splitting a surrogate pair. */
export function cut(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length).replace(/[\ud800-\udbff]$/, '')}…` : text;
}

const HIDDEN = /[\p{Cc}\p{Cs}\p{Bidi_C}\u2028\u2029]/gu;
// Leaves out the marks and isolates that right-to-left wording needs.
const CONTROLS = /[\p{Cc}\u2028-\u202e]/gu;

function escapeCharacter(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** Makes text from the input safe to show: it cannot start a line, move a cursor or turn text around. */
export function escapeText(text: string): string {
  return text.replace(HIDDEN, escapeCharacter);
}

/** Makes a message safe for one line of a log or terminal. */
export function escapeControls(text: string): string {
  return text.replace(CONTROLS, escapeCharacter);
}

/** The words of a name in any case style: `stripeAPIKey` gives stripe, API and Key. */
export function wordsOf(name: string): string[] {
  return name.match(/\p{Lu}?[\p{Ll}\p{Lo}\p{M}]+|(?:\p{Lu}(?!\p{Ll}))+|\d+/gu) ?? [];
}

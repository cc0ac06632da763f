/** Cuts text to a length, without splitting a surrogate pair. */
export function cut(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length).replace(/[\ud800-\udbff]$/, '')}…` : text;
}

// Most text is printable ASCII, and this test costs far less than a search for the others.
const BEYOND_ASCII = /[^ -~]/;
const HIDDEN = /[\p{Cc}\p{Cs}\p{Bidi_C}\u2028\u2029\xad\u200b\u2060\ufeff]/gu;
// Leaves out the marks and isolates that right-to-left wording needs.
const CONTROL = /[^ -~\xa0-\u2027\u202f-\uffff]/;
const CONTROLS = /* @__PURE__ */ new RegExp(CONTROL, 'g');

function escapeCharacter(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** Makes text from the input safe to show: it cannot start a line, move a cursor or turn text around. */
export function escapeText(text: string): string {
  return BEYOND_ASCII.test(text) ? text.replace(HIDDEN, escapeCharacter) : text;
}

/** Makes a message safe for one line of a log or terminal. */
export function escapeControls(text: string): string {
  return CONTROL.test(text) ? text.replace(CONTROLS, escapeCharacter) : text;
}

/** The words of a name in any case style: `stripeAPIKey` gives stripe, API and Key. */
export function wordsOf(name: string): string[] {
  return name.match(/\p{Lu}?[\p{Ll}\p{Lo}\p{M}]+|(?:\p{Lu}(?!\p{Ll}))+|\d+/gu) ?? [];
}

/** Whether a text is so short or so plain a word that a sentence could hold it by chance. */
export function couldBeProse(text: string): boolean {
  return /^(?:.{0,3}|[a-z]{4,10})$/.test(text);
}

/** A value as a message may hold it. class-validator and Mongoose turn its `$$` into `$`. */
export function quotedForms(text: string): string[] {
  return text.includes('$$') ? [text, text.replaceAll('$$', '$')] : [text];
}

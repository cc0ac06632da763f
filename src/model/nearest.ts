import { Budget } from './budget.js';

const MAX_LENGTH = 64;
const MAX_CANDIDATES = 1000;

/** Whether the rests of two texts are so many edits apart at most. Swapping neighbours is one edit. */
function isWithin(edits: number, a: string, b: string, i = 0, j = 0): boolean {
  if (Math.abs(a.length - i - (b.length - j)) > edits) return false;
  for (; i < a.length && a[i] === b[j]; i++) j++;
  if (i >= a.length || j >= b.length) return true;
  const after = (skipA: number, skipB: number) => isWithin(edits - 1, a, b, i + skipA, j + skipB);
  const swapped = a[i] === b[j + 1] && a[i + 1] === b[j];
  return edits > 0 && (after(1, 1) || after(1, 0) || after(0, 1) || (swapped && after(2, 2)));
}

/** Each character that a candidate lacks takes an edit, which rules most of them out cheaply. */
function lacksMoreThan(edits: number, typed: string, meant: string): boolean {
  let lacking = 0;
  for (let at = 0; at < typed.length && lacking <= edits; at++) {
    if (!meant.includes(typed.charAt(at))) lacking++;
  }
  return lacking > edits;
}

/** A text without what spellings of one name differ in: case and separators. */
export const simplify = (text: string) => text.toLowerCase().replace(/[\s_-]/g, '');

/** The candidate that a text is most likely a slip for, when one is close and no other is as close. */
export function nearest(
  text: string,
  candidates: readonly unknown[],
  budget?: Budget,
): string | undefined {
  if (text.length > MAX_LENGTH) return undefined;
  if (budget?.spend(Math.min(candidates.length, MAX_CANDIDATES)) === false) return undefined;
  const typed = simplify(text);
  // One slip in three characters, and two at most: "red" is no slip for "blue", nor "a" for "b".
  let least = typed.length > 5 ? 2 : Number(typed.length > 2);
  let best: string[] = [];
  for (const candidate of candidates.slice(0, MAX_CANDIDATES)) {
    if (typeof candidate !== 'string' || candidate === text || candidate.length > MAX_LENGTH)
      continue;
    if (lacksMoreThan(least, typed, candidate.toLowerCase())) continue;
    const meant = simplify(candidate);
    if (!isWithin(least, typed, meant)) continue;
    for (; least && isWithin(least - 1, typed, meant); least--) best = [];
    best.push(candidate);
  }
  return best.length === 1 ? best[0] : undefined;
}

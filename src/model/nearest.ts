const MAX_LENGTH = 64;
const MAX_CANDIDATES = 1000;

/** Edits between two texts, where swapping neighbours is one edit. */
function editDistance(a: string, b: string): number {
  let earlier: number[] = [];
  let last = Array.from({ length: b.length + 1 }, (_, at) => at);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const swapped = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      row[j] = Math.min(
        (last[j] ?? 0) + 1,
        (row[j - 1] ?? 0) + 1,
        (last[j - 1] ?? 0) + Number(a[i - 1] !== b[j - 1]),
        swapped ? (earlier[j - 2] ?? 0) + 1 : Infinity,
      );
    }
    [earlier, last] = [last, row];
  }
  return last[b.length] ?? 0;
}

const simplify = (text: string) => text.toLowerCase().replace(/[\s_-]/g, '');

/** The candidate that a text is most likely a slip for, when one is close and no other is as close. */
export function nearest(text: string, candidates: readonly unknown[]): string | undefined {
  if (text.length > MAX_LENGTH) return undefined;
  const typed = simplify(text);
  // One slip in three characters, and two at most: "red" is no slip for "blue", nor "a" for "b".
  let least = typed.length > 5 ? 2 : Number(typed.length > 2);
  let best: string[] = [];
  for (const candidate of candidates.slice(0, MAX_CANDIDATES)) {
    if (typeof candidate !== 'string' || candidate === text || candidate.length > MAX_LENGTH)
      continue;
    const meant = simplify(candidate);
    const edits =
      Math.abs(meant.length - typed.length) > least ? Infinity : editDistance(typed, meant);
    if (edits < least) [least, best] = [edits, []];
    if (edits === least) best.push(candidate);
  }
  return best.length === 1 ? best[0] : undefined;
}

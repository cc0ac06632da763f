import { isNumber } from '../../../model/guards.js';
import type { Path } from '../../../model/path.js';

// One such character anywhere in a key is enough for the original to write it after a dot.
const NAME_CHARACTER = /[$_\p{ID_Start}]/u;

function writeStep(segment: unknown, position: number): string {
  if (isNumber(segment)) return `[${segment}]`;
  const key = String(segment);
  return key.includes('"') || !NAME_CHARACTER.test(key)
    ? `["${key.replaceAll('"', '\\"')}"]`
    : (position ? '.' : '') + key;
}

/** What follows a message to say where it belongs: ` at "items[0].qty"`. */
export function placeOf(path: Path): string {
  const [first] = path;
  if (!path.length) return '';
  if (path.length > 1) return ` at "${path.map(writeStep).join('')}"`;
  return isNumber(first) ? ` at index ${first}` : ` at "${String(first) || '""'}"`;
}

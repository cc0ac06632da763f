import { attempt } from '../../../model/attempt.js';
import type { Issue } from '../../../model/issue.js';

/** Whether the written value, such as `"8080"`, would be of the wanted kind without its quotes. */
export function failsByQuotes({ code, params }: Issue, written: string): boolean {
  if (!/^["']/.test(written)) return false;
  const bare = attempt((): unknown => JSON.parse(written.slice(1, -1)));
  if (typeof bare !== 'number' && typeof bare !== 'boolean') return false;
  if (code === 'invalid_type') return params.expected.includes(typeof bare);
  if (code === 'invalid_value') return params.allowed.includes(bare);
  return code === 'not_integer' && Number.isInteger(bare);
}

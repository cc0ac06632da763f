import { put } from '../model/collections.js';
import { own } from '../model/guards.js';
import type { Issue } from '../model/issue.js';
import { withoutEchoes } from './echoes.js';
import { checkArguments } from './options.js';

/** Messages in the shape of the data. Indices are keys too, so nothing is sparse. */
export interface ErrorTree {
  errors: string[];
  fields?: Record<string, ErrorTree>;
}

/** A deeper tree would overflow the stack in `JSON.stringify`, so deeper messages stay at this level. */
const MAX_DEPTH = 256;

function childOf(parent: ErrorTree, key: string): ErrorTree {
  const fields = (parent.fields ??= {});
  return own(fields, key) ?? put(fields, key, { errors: [] });
}

/**
 * Issues as a tree that follows the data.
 *
 * @example
 * formatErrorTree(issues).fields?.items?.fields?.[0]?.errors; // ['Must be a number']
 */
export function formatErrorTree(issues: readonly Issue[]): ErrorTree {
  checkArguments(issues, {}, {});
  const root: ErrorTree = { errors: [] };
  for (const { path, message } of withoutEchoes(issues)) {
    path.slice(0, MAX_DEPTH).map(String).reduce(childOf, root).errors.push(message);
  }
  return root;
}

// An `if` on a tag holds for an object that lacks the tag, and its `else` for one with a wrong tag.
// What they ask for then is beside the point.

import { fieldsOf, isString, itemsOf } from '../../model/guards.js';
import { nearest } from '../../model/nearest.js';
import { samePath } from '../../model/path.js';
import { reach } from '../../model/reach.js';
import { createIds } from '../../model/trie.js';
import { memberOf, type Fault } from './errors.js';
import type { Follow } from './ref-targets.js';

const REFUSES_TAG = /^(?:required|type|const|enum|anyOf|oneOf)$/;

/** The keys whose values the schema of an `if` looks at. */
export function tagsOf(condition: unknown, follow?: Follow): string[] {
  const parts = reach([condition], (each) => [
    follow?.(each),
    each.not,
    ...[each.allOf, each.anyOf, each.oneOf].flatMap(itemsOf),
  ]);
  return parts
    .flatMap(({ properties }) => Object.entries(fieldsOf(properties)))
    .filter(([, schema]) => Object.keys(fieldsOf(schema)).length)
    .map(([key]) => key);
}

function placeOf(fault: Fault): readonly string[] {
  const member = memberOf(fault);
  return isString(member) ? [...fault.keys, member] : fault.keys;
}

/** Whether a fault is about the tag itself, or about an unknown key that is a slip for it. */
function concerns(fault: Fault, tag: readonly string[]): boolean {
  const { additionalProperty: key } = fault.params;
  const isBeside = isString(key) && fault.keys.length === tag.length - 1;
  return samePath(placeOf(fault), tag) || (isBeside && !!nearest(key, tag.slice(-1)));
}

/** Drops the faults that hang on a tag which is itself missing or wrong. */
export function withoutPremature(faults: readonly Fault[]): readonly Fault[] {
  if (!faults.some(({ hangsOn }) => hangsOn?.length)) return faults;
  const idOf = createIds();
  const causes = faults.filter(({ keyword }) => REFUSES_TAG.test(keyword));
  const refused = new Set(causes.map((fault) => idOf(placeOf(fault))));
  const standing = faults.filter(
    (fault) => !fault.hangsOn?.some((tag) => refused.has(idOf(tag)) && !concerns(fault, tag)),
  );
  // Two tags may hang on each other.
  return standing.length ? standing : faults;
}

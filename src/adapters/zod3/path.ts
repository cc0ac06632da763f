import type { FindingDetails } from '../../model/finding.js';
import { isMap, isObject, isSet } from '../../model/guards.js';
import { toSegment, type PathSegment } from '../../model/path.js';

type Place = Pick<FindingDetails, 'path' | 'target'>;

/**
 * Zod 3 counts its way into a Map (`[2, 'value']`) and a Set (`[2]`). With the input, a path
 * names the Map's key and nothing for the Set, as other validators' paths do.
 */
export function placeReader(input: unknown): (path: readonly unknown[]) => Place {
  const listed = new Map<unknown, readonly (readonly [unknown, unknown])[]>();
  function entryOf(
    collection: ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>,
    index: unknown,
  ) {
    if (!listed.has(collection)) listed.set(collection, [...collection.entries()]);
    return listed.get(collection)?.[Number(index)] ?? [];
  }

  return (steps) => {
    const path: PathSegment[] = [];
    let value = input;
    for (let at = 0; at < steps.length; at++) {
      const step = toSegment(steps[at]);
      if (isSet(value)) {
        [value] = entryOf(value, step);
      } else if (isMap(value)) {
        const [key, item] = entryOf(value, step);
        path.push(String(toSegment(key)));
        if (steps[++at] === 'key') return { path, target: 'key' };
        value = item;
      } else {
        path.push(step);
        value = isObject(value) ? value[step] : undefined;
      }
    }
    return { path };
  };
}

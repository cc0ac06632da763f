import { groupBy } from '../../../../model/collections.js';
import { hasFields, type Fields } from '../../../../model/guards.js';
import type { Outline, Structure } from './outline.js';
import { structureOf } from './structures.js';

/** The fields of a schema, as far as variables need them. One without fields is a variable. */
export interface Shape {
  readonly fields: Map<string, Shape>;
  /** It must be there as an object even when none of its variables is set. */
  readonly isRequired?: boolean;
  /** It takes a single value as well as an object. */
  readonly takesValue?: boolean;
}

/** A lazy schema can go on for ever, and no variable has a name of more parts than this. */
export const MAX_NESTING = 8;
const MAX_PARTS = 1000;

/** The outlines of all the schemas that apply to one value. */
function expand(nodes: readonly unknown[], { outline }: Structure): Map<Fields, Outline> {
  const found = new Map<Fields, Outline>();
  const queue = [...nodes];
  for (const node of queue) {
    if (!hasFields(node) || found.has(node) || found.size >= MAX_PARTS) continue;
    const read = outline(node);
    found.set(node, read);
    for (const part of read.parts ?? []) queue.push(part);
  }
  return found;
}

/** The fields that a schema shows without being run. None for a record or an unknown library. */
export function readShape(schema: object): Shape {
  const structure = structureOf(schema as Fields);

  function shapeOf(
    nodes: unknown[],
    isOptional: boolean,
    above: readonly Map<Fields, Outline>[],
  ): Shape {
    const found = expand(nodes, structure);
    const outlines = [...found.values()];
    const repeats = [...found].some(
      ([node, { members }]) => members && above.some((outer) => outer.has(node)),
    );
    const members =
      repeats || above.length >= MAX_NESTING ? [] : outlines.flatMap((each) => each.members ?? []);
    const fields = new Map<string, Shape>();
    for (const [key, same] of groupBy(members, ([name]) => name)) {
      const schemas = same.map(([, field]) => field);
      fields.set(
        key,
        shapeOf(
          schemas,
          same.every(([, , optional]) => optional),
          [...above, found],
        ),
      );
    }
    const takesValue = outlines.some((each) => !each.members && !each.parts);
    const mayLack = isOptional || takesValue || outlines.some((each) => each.isOptional);
    return { fields, takesValue, isRequired: !mayLack };
  }

  return shapeOf([structure.root], false, []);
}

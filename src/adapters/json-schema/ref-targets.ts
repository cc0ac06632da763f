import { attempt } from '../../model/attempt.js';
import { isObject, isString, own, type Fields } from '../../model/guards.js';
import { pointerKeys } from '../../model/parse-path.js';
import { reach } from '../../model/reach.js';

/** Gives the schema that a schema's `$ref` points to. */
export type Follow = (schema: Fields) => unknown;

/** Relative ids need some base to be compared. Nothing is ever fetched. */
const NO_BASE = 'schema://root/';

/** An id or a reference in the one spelling under which it is looked up. */
export function absolute(id: unknown, base = NO_BASE): string {
  const text = isString(id) ? id.replace(/#\/?$/, '') : '';
  return text ? (attempt(() => new URL(text, base).href) ?? base + text) : base;
}

/** The schema that says what this one means: itself, or the one that it refers to. */
export function targetOf(schema: unknown, follow: Follow | undefined): Fields {
  return reach([schema], (each) => [follow?.(each)]).at(-1) ?? {};
}

const memberOf = (node: unknown, key: string) => (isObject(node) ? own(node, key) : undefined);

/** Finds the base address of every schema, and the schemas that have an id or an anchor. */
function index(documents: ReadonlyMap<unknown, string>) {
  const bases = new Map(documents);
  const named = new Map<string, unknown>();
  for (const [schema, base] of bases) {
    if (!isObject(schema)) continue;
    const anchors = [schema.$anchor, schema.$dynamicAnchor].filter(isString);
    for (const id of [base, ...anchors.map((anchor) => absolute(`#${anchor}`, base))]) {
      if (!named.has(id)) named.set(id, schema);
    }
    for (const child of Object.values(schema)) {
      if (isObject(child) && !bases.has(child)) bases.set(child, absolute(child.$id, base));
    }
  }
  return { bases, named };
}

/**
 * Follows references within some documents, each given with its address. `resolved` holds the
 * targets that the validator has found already. The documents are first read when one is followed.
 */
export function followerOf(
  documents: ReadonlyMap<unknown, string>,
  resolved?: ReadonlyMap<string, unknown>,
): Follow {
  let known: ReturnType<typeof index> | undefined;
  return (schema) => {
    // A dynamic reference nearly always leads to the root of its document.
    const ref = schema.$ref ?? ((schema.$dynamicRef ?? schema.$recursiveRef) && '#');
    if (!isString(ref)) return undefined;
    const { bases, named } = (known ??= index(documents));
    const base = (bases.get(schema) ?? NO_BASE).replace(/#.*/s, '');
    const address = absolute(ref, base);
    const [, id = '', pointer = ''] = /^([^#]*)#(\/.*)/s.exec(address) ?? [];
    // A pointer should be percent-encoded, and some converters write it bare.
    const keys = pointerKeys(attempt(() => decodeURIComponent(pointer)) ?? pointer);
    return resolved?.get(address) ?? named.get(address) ?? keys.reduce(memberOf, named.get(id));
  };
}

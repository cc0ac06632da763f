/** A step in a map keyed by a sequence, which costs less than joining the sequence into one key. */
export interface Trie<Value> {
  readonly key: unknown;
  value: Value | undefined;
  /** Most steps have one child, which is found without a Map. */
  first: Trie<Value> | undefined;
  others: Map<unknown, Trie<Value>> | undefined;
}

export function createTrie<Value>(key?: unknown): Trie<Value> {
  return { key, value: undefined, first: undefined, others: undefined };
}

export function childOf<Value>(node: Trie<Value>, key: unknown): Trie<Value> | undefined {
  return node.first && node.first.key === key ? node.first : node.others?.get(key);
}

export function addChild<Value>(node: Trie<Value>, key: unknown): Trie<Value> {
  const child = createTrie<Value>(key);
  if (node.first) (node.others ??= new Map()).set(key, child);
  else node.first = child;
  return child;
}

/** Gives one object for all sequences that are equal, to use as a key of a Map or a Set. */
export type IdOf = (keys: readonly unknown[]) => object;

/**
 * Identifies paths from the input. Joining one into a text would copy a long key for each issue under
 * it. Validators differ on whether `0` is an index or a key, so both are the same.
 */
export function createIds(): IdOf {
  const root = createTrie();
  return (keys) =>
    keys.reduce<Trie<unknown>>((node, step) => {
      const key = typeof step === 'number' ? String(step) : step;
      return childOf(node, key) ?? addChild(node, key);
    }, root);
}

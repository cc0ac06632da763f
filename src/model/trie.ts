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

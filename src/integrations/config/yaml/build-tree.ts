import * as yaml from 'yaml';
import type { Alias, ParsedNode, YAMLMap } from 'yaml';
import type { Path } from '../../../model/path.js';
import {
  duplicateKey,
  faultAt,
  MAX_DEPTH,
  MAX_SIZE,
  syntaxError,
  tooDeep,
  type Fault,
} from '../shared/reading.js';
import {
  addEntry,
  collection,
  type Collection,
  type Entry,
  type Node,
  type Span,
} from '../shared/tree.js';
import { BAD_TAG, ODD_SPACE } from './causes.js';

type Built = Pick<Entry, 'node' | 'alias' | 'anchor'>;

/** A node with an anchor, and what each use of it adds to the size and the depth of the file. */
interface Anchor {
  readonly node: Node;
  readonly size: number;
  readonly height: number;
}

function spanOf(node: ParsedNode): Span {
  // Early versions of yaml 2 give no range to the map that `[key: value]` implies.
  const [pair] = yaml.isMap(node) && !('range' in (node as object)) ? node.items : [];
  if (pair) return { start: spanOf(pair.key).start, end: spanOf(pair.value ?? pair.key).end };
  return { start: node.range[0], end: node.range[1] };
}

const nothing = (at: number): Node => ({ kind: 'scalar', value: null, start: at, end: at });
const isMergeKey = (key: ParsedNode) =>
  yaml.isScalar(key) && key.type === 'PLAIN' && key.source === '<<';

/**
 * Builds the tree of a document, and resolves aliases and merge keys on the way. The parser's own
 * conversion keeps no places, and its time grows with the square of the number of aliases.
 */
export function buildTree(contents: ParsedNode, refuse: (fault: Fault) => never) {
  const errors: Fault[] = [];
  const duplicates: Fault[] = [];
  const anchors = new Map<string, Anchor>();
  let expanded = 0;
  let deepest = 0;

  function reach(depth: number, at: number): void {
    if (depth > MAX_DEPTH) refuse(tooDeep(at));
    deepest = Math.max(deepest, depth);
  }

  function follow(source: Alias.Parsed, path: Path): Built {
    const alias = spanOf(source);
    const anchor = anchors.get(source.source);
    if (!anchor) {
      const cause =
        'no anchor of this name ends before here, and text that starts with * needs quotes';
      errors.push(syntaxError(alias.start, cause));
      return { node: nothing(alias.start) };
    }
    if ((expanded += anchor.size) > MAX_SIZE) {
      const message = `Aliases must not add more than ${MAX_SIZE / 1e6} MB to the file`;
      refuse(faultAt('aliases', alias.start, message));
    }
    reach(path.length + anchor.height, alias.start);
    return { node: anchor.node, alias };
  }

  /** A map's own keys win, and then those of the earlier source. */
  function merge(map: Collection, merged: Built): void {
    for (const { node, alias } of merged.node.kind === 'list'
      ? merged.node.entries.values()
      : [merged]) {
      const via = merged.alias ?? alias;
      if (node.kind !== 'map') {
        errors.push(syntaxError((via ?? node).start, 'only maps can be merged with <<'));
        continue;
      }
      for (const entry of node.entries.values()) {
        if (map.entries.has(entry.name)) map.shadowed.push(entry);
        else addEntry(map, { ...entry, alias: via ?? entry.alias });
      }
      for (const entry of node.shadowed) map.shadowed.push(entry);
    }
  }

  function nameOf(key: ParsedNode, path: Path): string {
    const { node } = build(key, [...path, '']);
    const [start] = key.range;
    if (node.kind !== 'scalar') {
      errors.push(syntaxError(start, 'a key must be plain text, and text in {{ }} needs quotes'));
      return '';
    }
    if (!yaml.isScalar(key)) return String(node.value);
    // Text from a web page is indented with no-break spaces, which YAML takes for part of the key.
    if (key.type === 'PLAIN' && /^\s/.test(key.source)) errors.push(syntaxError(start, ODD_SPACE));
    // A key such as 1.10 or 007 is its text, not the number that it would be as a value.
    return key.source;
  }

  function fill(map: Collection, source: YAMLMap.Parsed, path: Path): void {
    const merges: Built[] = [];
    for (const pair of source.items) {
      const key = spanOf(pair.key);
      const name = nameOf(pair.key, path);
      const value = pair.value ? build(pair.value, [...path, name]) : { node: nothing(key.end) };
      if (isMergeKey(pair.key)) merges.push(value);
      else if (addEntry(map, { name, key, ...value }))
        duplicates.push(duplicateKey([...path, name], key));
    }
    for (const merged of merges) merge(map, merged);
  }

  function convert(source: Exclude<ParsedNode, Alias>, path: Path): Node {
    const span = spanOf(source);
    if (yaml.isScalar(source)) return { kind: 'scalar', value: source.value, ...span };
    reach(path.length + 1, span.start);
    const node = collection(yaml.isSeq(source) ? 'list' : 'map', span);
    if (/:(?:set|omap|pairs)$/.test(source.tag ?? ''))
      errors.push(syntaxError(span.start, BAD_TAG));
    else if (yaml.isMap(source)) fill(node, source, path);
    else
      source.items.forEach((item, name) =>
        addEntry(node, { name, ...build(item, [...path, name]) }),
      );
    return node;
  }

  function build(source: ParsedNode, path: Path): Built {
    if (yaml.isAlias(source)) return follow(source, path);
    if (!source.anchor) return { node: convert(source, path) };
    const before = { expanded, deepest };
    anchors.delete(source.anchor);
    deepest = path.length;
    const node = convert(source, path);
    const size = node.end - node.start + expanded - before.expanded;
    anchors.set(source.anchor, { node, size, height: deepest - path.length });
    deepest = Math.max(deepest, before.deepest);
    return { node, anchor: source.anchor };
  }

  return { root: build(contents, []).node, errors, duplicates };
}

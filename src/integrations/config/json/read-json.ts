// A named import that an old version lacks would fail before we could say why.
import * as jsonc from 'jsonc-parser';
import { needPeer } from '../../../model/peer.js';
import {
  duplicateKey,
  MAX_DEPTH,
  syntaxError,
  tooDeep,
  untilFault,
  type Fault,
  type Reading,
} from '../shared/reading.js';
import {
  addEntry,
  collection,
  type Collection,
  type Entry,
  type Node,
  type Span,
} from '../shared/tree.js';
import { causeOf } from './causes.js';

const spanOf = (start: number, length: number): Span => ({ start, end: start + length });

/** Builds the tree of a JSON text up to its first syntax error, as later ones are mostly its echoes. */
export function readJson(text: string): Reading {
  needPeer('json', 'jsonc-parser 3', 'printParseErrorCode' in jsonc);
  const comments: Span[] = [];
  const duplicates: Fault[] = [];
  const open: { name: Entry['name']; node: Collection }[] = [];
  let root: Node | undefined;
  let pending: { name: string; key: Span } | undefined;

  function add(node: Node): Entry['name'] {
    const parent = open.at(-1)?.node;
    const { name = parent?.entries.size ?? '', key } = pending ?? {};
    pending = undefined;
    if (!parent) root = node;
    else if (addEntry(parent, { name, key, node }) && key)
      duplicates.push(duplicateKey([...open.slice(1).map((outer) => outer.name), name], key));
    return name;
  }

  const fatal = untilFault((stop) => {
    const begin = (kind: Collection['kind']) => (offset: number) => {
      if (open.length >= MAX_DEPTH) stop(tooDeep(offset));
      const node = collection(kind, { start: offset, end: text.length });
      open.push({ name: add(node), node });
    };
    const end = (offset: number, length: number) => {
      const closed = open.pop();
      if (closed) closed.node.end = offset + length;
    };
    jsonc.visit(
      text,
      {
        onObjectBegin: begin('map'),
        onArrayBegin: begin('list'),
        onObjectEnd: end,
        onArrayEnd: end,
        onObjectProperty(name, offset, length) {
          pending = { name, key: spanOf(offset, length) };
        },
        onLiteralValue(value: unknown, offset, length) {
          add({ kind: 'scalar', value, ...spanOf(offset, length) });
        },
        onComment(offset, length) {
          comments.push(spanOf(offset, length));
        },
        onError(code, offset) {
          // The end of the file is shown where its last text ends.
          const at = Math.min(offset, text.trimEnd().length);
          stop(syntaxError(at, causeOf(jsonc.printParseErrorCode(code), text, offset)));
        },
      },
      { allowTrailingComma: true, allowEmptyContent: true },
    );
  });

  if (fatal?.key === 'depth') return { fatal };
  // A key whose value is broken still says whether that value is a secret.
  if (pending) add({ kind: 'scalar', value: undefined, ...spanOf(pending.key.end, 0) });
  return { root, comments, duplicates, fatal };
}

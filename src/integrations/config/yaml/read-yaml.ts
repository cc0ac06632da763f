// A named import that yaml 1 lacks would fail before we could say why.
import * as yaml from 'yaml';
import type { Document, YAMLError } from 'yaml';
import { needPeer } from '../../../model/peer.js';
import { syntaxError, untilFault, type Fault, type Reading } from '../shared/reading.js';
import type { Span } from '../shared/tree.js';
import { buildTree } from './build-tree.js';
import { causeOf } from './causes.js';
import { tokenize } from './tokens.js';

const ERRORS_PER_CODE = 10;

function createComposer(): yaml.Composer {
  // Duplicates are found while the tree is built; the parser would compare each key with every other.
  const composer = new yaml.Composer({ uniqueKeys: false, merge: false });
  // It makes an Error for every stray sign, which takes minutes in a large file that is no YAML.
  // No option limits that. Should this member go away, only the speed goes with it.
  const report = Reflect.get(composer, 'onError') as (...args: unknown[]) => void;
  const counts = new Map<unknown, number>();
  Reflect.set(composer, 'onError', (source: unknown, code: unknown, ...rest: unknown[]) => {
    const count = counts.get(code) ?? 0;
    counts.set(code, count + 1);
    if (count < ERRORS_PER_CODE) report(source, code, ...rest);
  });
  return composer;
}

function isEmptyDocument({ contents, errors }: Document.Parsed): boolean {
  return (
    !errors.length &&
    (!contents || (yaml.isScalar(contents) && contents.range[0] === contents.range[1]))
  );
}

/** The parser only warns of a tag that it does not know, and then reads the value as if there were none. */
function errorsIn({ errors, warnings }: Document.Parsed): YAMLError[] {
  return [...errors, ...warnings.filter(({ code }) => /TAG|TYPE/.test(code))];
}

/** A quote that is left open swallows the lines after it, so an error at its end belongs at its start. */
function startOfError(at: number, quoted: readonly Span[], text: string): number {
  const touching = quoted.find(({ start, end }) => start < at && at <= end);
  return touching?.start ?? Math.min(at, text.trimEnd().length);
}

/** Builds the tree of a YAML text, and names its first syntax error, as later ones are mostly its echoes. */
export function readYaml(text: string): Reading {
  needPeer('yaml', 'yaml 2', 'Composer' in yaml);
  const { tokens, comments, quoted, fatal: tooDeep } = tokenize(text);
  if (tooDeep) return { fatal: tooDeep };

  const faults: Fault[] = [];
  let first: Document.Parsed | undefined;
  for (const document of createComposer().compose(tokens, true, text.length)) {
    if (isEmptyDocument(document) && !document.warnings.length) continue;
    if (first) {
      faults.push(syntaxError(document.range[0], 'the file must hold only one document'));
      break;
    }
    first = document;
    for (const error of errorsIn(document))
      faults.push(syntaxError(error.pos[0], causeOf(error, text)));
  }

  let reading: Reading = { comments };
  const overLimit = untilFault((refuse) => {
    if (!first?.contents) return;
    const { root, duplicates, errors } = buildTree(first.contents, refuse);
    reading = { root, duplicates, comments };
    for (const error of errors) faults.push(error);
  });
  if (overLimit) return { fatal: overLimit };

  const [earliest] = faults.sort((a, b) => a.span.start - b.span.start);
  if (!earliest) return reading;
  const start = startOfError(earliest.span.start, quoted, text);
  return { ...reading, fatal: { ...earliest, span: { start, end: start + 1 } } };
}

import { defineAdapter, type AdapterContext } from '../../model/adapter.js';
import { attempt } from '../../model/attempt.js';
import { findingOf, type Finding } from '../../model/finding.js';
import { fieldsOf, isString, itemsOf } from '../../model/guards.js';
import { locate, typeNameOf } from '../../model/input.js';
import { guessSegment, type Path } from '../../model/path.js';
import { unmapped, wrongType } from '../../model/rules.js';
import { standardAdapter } from '../standard/adapter.js';
import { entriesIn, isPathError, type Entry, type PathError } from './errors.js';
import { readDefault, textOf } from './messages.js';
import { ruleOf } from './rules.js';

const split = (path: string): Path => (path ? path.split('.').map(guessSegment) : []);

const isListCast = (kind: unknown) => String(kind).startsWith('[');

/** A failed cast of a list names the first bad item at the end of its own path. */
function toItem(path: Path, error: PathError, isOutermost: boolean): Path {
  const index = split(String(error.path)).at(-1) ?? '';
  // A document's key for the error has that index already; `Model.validate`'s does not.
  return isOutermost && path.at(-1) === index ? path : [...path, index];
}

/** A list of subdocuments or a map may fail as a whole. Only the input can say which member did. */
function toMember(path: Path, error: PathError, input: unknown): Path {
  const isWhole = error.kind === 'embedded' || error.path === `${path.join('.')}.$*`;
  const members = isWhole ? attempt(() => Object.entries(fieldsOf(locate(input, path).value))) : [];
  const [key] = members?.find(([, member]) => member === error.value) ?? [];
  return key === undefined ? path : [...path, guessSegment(key)];
}

function read(error: PathError, at: Path, input: unknown, isOutermost = true): Finding {
  const { kind, value, reason } = error;
  const path = toMember(at, error, input);
  // The failed cast of a list or a subdocument holds the real fault as its reason.
  if (error.name === 'CastError' && isPathError(reason)) {
    if (isListCast(kind)) return read(reason, toItem(path, error, isOutermost), input, false);
    if (reason.name === 'StrictModeError')
      return read(reason, [...path, ...split(reason.path)], input, false);
  }
  const held = kind === 'embedded' ? locate(input, at).value : undefined;
  const rule =
    held === undefined || typeNameOf(held) === 'array' ? ruleOf(error) : wrongType(['array']);
  return findingOf(rule, { path, value, present: value !== undefined, ...textOf(error) });
}

/** A model's `~standard` keeps only text, but a default message says which rule failed. */
function entriesInTexts(source: unknown): Entry[] | undefined {
  const issues = standardAdapter.extract(source);
  if (!issues?.some(({ message }) => readDefault(message))) return undefined;
  return issues.map(({ message, path }) => [
    itemsOf(path).join('.'),
    readDefault(message) ?? { message },
  ]);
}

/**
 * A failed cast may be reported again at the lists and objects around it, which may also fail
 * `required` for being left unset. `Model.validate` even requires `$*`, its name for a map's keys.
 */
function withoutEchoes(entries: readonly Entry[]): Entry[] {
  const around = new Set(
    entries
      .filter(([, { name }]) => name === 'CastError')
      .flatMap(([key]) => Array.from(key.matchAll(/\./g), ({ index }) => key.slice(0, index))),
  );
  const isEcho = ([key, { name, kind }]: Entry) =>
    around.has(key) ? name === 'CastError' || kind === 'required' : key.endsWith('.$*');
  const rest = entries.filter((entry) => !isEcho(entry));
  return rest.length ? rest : [...entries];
}

function convert(entries: readonly Entry[], { input }: AdapterContext): Finding[] {
  return withoutEchoes(entries).map(([key, error]) => {
    const path = split(key);
    if (isString(error.kind) || isPathError(error)) return read(error, path, input);
    // Of any other error, and of an author's message in a Standard Schema result, there is only text.
    const { value } = locate(input, path);
    const known = readDefault(error.message);
    return findingOf(known ? ruleOf(known) : unmapped(), {
      path,
      value,
      ...textOf({ message: error.message, value }),
    });
  });
}

/**
 * Reads Mongoose's `ValidationError`, and the `CastError` or `StrictModeError` that it throws alone.
 *
 * @example
 * await user.save().catch((error) => normalize(error, { adapters: [mongooseAdapter] }));
 */
export const mongooseAdapter = /* @__PURE__ */ defineAdapter<Entry>({
  name: 'mongoose',
  extract: (source) => entriesIn(source) ?? entriesInTexts(source),
  convert,
});

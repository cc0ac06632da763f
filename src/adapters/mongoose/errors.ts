import { isObject, isRecord, isString, type Fields } from '../../model/guards.js';

/** What Mongoose says of one path. An app may put any error there, with `invalidate`. */
export type PathError = Fields & { readonly message: string };

/** An error with its dotted path from the root. Its own `path` starts at its subdocument. */
export type Entry = readonly [path: string, error: PathError];

const PATH_ERROR = /^(?:Validator|Cast|StrictMode|ObjectExpected)Error$/;

const hasMessage = (error: unknown): error is PathError =>
  isObject(error) && isString(error.message);

export function isPathError(error: unknown): error is PathError & { readonly path: string } {
  return hasMessage(error) && isString(error.path) && PATH_ERROR.test(String(error.name));
}

/** The errors in a `ValidationError`, or the one that a query or a strict schema throws alone. */
export function entriesIn(source: unknown): Entry[] | undefined {
  if (isPathError(source)) return [[source.path, source]];
  if (!isObject(source) || source.name !== 'ValidationError' || !isRecord(source.errors))
    return undefined;
  const entries = Object.entries(source.errors);
  const isMongoose = isString(source._message) || entries.some(([, error]) => isPathError(error));
  return isMongoose && entries.length && entries.every(([, error]) => hasMessage(error))
    ? (entries as Entry[])
    : undefined;
}

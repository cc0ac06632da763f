import { isString, own, type Fields } from '../../../model/guards.js';
import { misuse } from '../../../model/misuse.js';
import { formatPath } from '../../../model/path.js';
import { cut, escapeText } from '../../../model/text.js';
import { currentProcess } from '../shared/terminal.js';
import type { EnvOptions } from './options.js';

/** The keys from the root of a schema to one of its fields. */
export type Keys = readonly string[];

/** A field of the schema, and what the environment holds for it. */
export interface Variable {
  readonly path: Keys;
  readonly name: string;
  readonly aliases: readonly string[];
  /** The name or alias that gave the value. */
  readonly readFrom: string | undefined;
  readonly value: unknown;
  /** It is set, but to nothing. */
  readonly isEmpty: boolean;
}

/** The variables of one call, under its rules for names. */
export interface Environment {
  /** The name of every variable that has a value. */
  readonly names: () => string[];
  /** Those names with their values. */
  readonly values: () => [name: string, value: unknown][];
  /** An env file in UTF-16 was loaded. All that Node keeps of it is a name with its byte-order mark. */
  readonly hasUtf16File: boolean;
  readonly variable: (path: Keys) => Variable;
  /** Every variable with the prefix, as a field of that name without the prefix. */
  readonly all: () => Variable[];
}

/** `s3Bucket` gives `S3_BUCKET`. A key in capitals, such as `E2E_URL`, is a name already. */
function upperSnake(key: string): string {
  if (key === key.toUpperCase()) return key;
  return key
    .replace(/(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})|[ .-]/gu, '_')
    .toUpperCase();
}

const defaultName = (path: Keys) => path.map(upperSnake).join('_');

export const showName = (name: string) => escapeText(cut(name, 100));

/** What Node makes of bytes that are not UTF-8. */
export const UNDECODED = '\ufffd';

export function environmentOf(options: EnvOptions): Environment {
  const { prefix = '', aliases, emptyAsUndefined = true, variableName = defaultName } = options;
  const source = (options.source ?? currentProcess().env ?? {}) as Fields;

  // `node --env-file` leaves a byte-order mark, or a line of spaces, at the start of the next name.
  const written = new Map(Object.keys(source).map((name) => [name.trimStart(), name]));
  const read = (name: string) =>
    own(source, Object.hasOwn(source, name) ? name : (written.get(name) ?? name));
  const isSet = (name: string) =>
    read(name) !== undefined && !(emptyAsUndefined && read(name) === '');
  const names = () => [...written.keys()].filter(isSet);

  function named(path: Keys, name: string): Variable {
    const others = [own(aliases, formatPath(path)) ?? own(aliases, name) ?? []].flat();
    const readFrom = [name, ...others].find(isSet);
    const value = readFrom === undefined ? undefined : read(readFrom);
    const isEmpty = (readFrom === undefined ? [name, ...others].map(read) : [value]).includes('');
    return { path, name, aliases: others, readFrom, value, isEmpty };
  }

  return {
    names,
    values: () => names().map((name) => [name, read(name)]),
    hasUtf16File: [...written.keys()].some((name) => name.startsWith(UNDECODED + UNDECODED)),
    variable(path) {
      const name: unknown = variableName(path);
      if (!isString(name)) throw misuse('option "variableName"', 'a function that gives a string');
      return named(path, prefix + name);
    },
    all: () =>
      names()
        .filter((name) => name.startsWith(prefix))
        .map((name) => named([name.slice(prefix.length)], name)),
  };
}

import { unique } from '../../../model/collections.js';
import { isString } from '../../../model/guards.js';
import type { Issue } from '../../../model/issue.js';
import { nearest } from '../../../model/nearest.js';
import type { Path, PathSegment } from '../../../model/path.js';
import { REDACTED } from '../../../model/secrets.js';
import type { Collection, Entry } from './tree.js';

export type IsSecret = (path: Path) => boolean;

const MAX_MEANT = 20;

/** Extends the secrets to a key like `pasword`, when the issues show that `password` was meant. */
export function withMisspellings(isSecret: IsSecret, issues: readonly Issue[]): IsSecret {
  const meant = issues.flatMap(({ code, params, path }) => {
    const key = code === 'unknown_key' ? params.suggestion : code === 'required' && path.at(-1);
    const parent = path.slice(0, -1);
    return isString(key) && isSecret([...parent, key]) && !isSecret(parent) ? [key] : [];
  });
  const keys = unique(meant).slice(0, MAX_MEANT);
  return (path) =>
    isSecret(path) ||
    keys.some((key) => key === path.at(-1) || nearest(String(path.at(-1) ?? ''), [key]));
}

const NAME_KEYS = ['name', 'key', 'Name', 'Key'];

/** Whether an entry's neighbour names it a secret: `{ name: API_KEY, value: … }` or `[--token, …]`. */
export function isNamedSecret(
  { entries }: Collection,
  { name }: Entry,
  isSecret: IsSecret,
): boolean {
  const textAt = (key: PathSegment) => {
    const node = entries.get(key)?.node;
    return node?.kind === 'scalar' && isString(node.value) ? node.value : '';
  };
  if (isString(name))
    return /^value$/i.test(name) && NAME_KEYS.some((key) => isSecret([textAt(key)]));
  const flag = textAt(name - 1);
  return /^-[\w-]+$/.test(flag) && isSecret([flag]);
}

/** The ways in which a text gives a value a name. Each captures the name and ends before the value. */
const NAMINGS = [
  // DB_PASSWORD=…, "password": …, <password>…
  /(?<![\w-])([\w-]+)\\?["']?\s*[:=>]\s*/g,
  // --password …
  /(?<![\w-])(-[\w-]+)\s+/g,
  // A key that has lost its colon.
  /^([\w-]+)\s+(?=\S+$)/g,
  /\b(Bearer)\s+/g,
  /(PRIVATE KEY)(?: BLOCK)?-----/g,
];

/** `user:password@host`, also where no `://` marks it as a URL. */
const CREDENTIALS = /\S:[^\s:@][^:@\n]*@/;

/** Where the first secret starts in a text, such as a command, whose URLs are masked already. */
export function inlineSecretAt(text: string, isSecret: IsSecret): number | undefined {
  if (CREDENTIALS.test(text.replaceAll(`${REDACTED}@`, ''))) return 0;
  const starts = NAMINGS.flatMap((naming) => {
    for (const { 0: whole, 1: name = '', index } of text.matchAll(naming)) {
      const start = index + whole.length;
      if (isSecret([name]) && !text.startsWith(REDACTED, start)) return [start];
    }
    return [];
  });
  return starts.length ? Math.min(...starts) : undefined;
}

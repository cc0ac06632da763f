// The ways in which servers say which field a message is about.

import { attempt } from '../../../model/attempt.js';
import { fieldsOf, isList, isNumber, isString, own, type Fields } from '../../../model/guards.js';
import type { IssueLocation } from '../../../model/issue.js';
import { parsePath } from '../../../model/parse-path.js';
import { guessSegment, toSegment, type Path } from '../../../model/path.js';
import type { Place } from './complaints.js';

/** No path in a response of ours is deeper either. */
export const MAX_DEPTH = 64;

/** What frameworks call the parts of a request. The body is the usual one, so it needs no mention. */
export const PARTS: Record<string, IssueLocation | undefined> = {
  body: undefined,
  form: undefined,
  file: undefined,
  query: 'query',
  querystring: 'query',
  path: 'params',
  params: 'params',
  header: 'header',
  headers: 'header',
  cookie: 'cookie',
  cookies: 'cookie',
};

/** The keys for an object as a whole, as in Django, Rails, marshmallow and Zod's `format`. */
const WHOLE = /^(?:non_?field_?errors|__all__|base|_schema|_errors?|_form)$/i;

/** `items.0.qty`, `Items[0].Qty`, `items[0][qty]`, or the `$.items[0]` of ASP.NET Core's JSON reader. */
export function pathOfName(name: string): Path {
  const keys = name
    .replace(/^\$(?=$|[.[])/, '')
    .split(/\['|'\]|[.[\]]/, 2 * MAX_DEPTH)
    .filter(Boolean);
  return (WHOLE.test(keys.at(-1) ?? '') ? keys.slice(0, -1) : keys).map(guessSegment);
}

export function pathOfPointer(pointer: string): Path {
  const start = pointer.split('/', MAX_DEPTH + 1).join('/');
  return attempt(() => parsePath(start === '/' ? '' : start, 'pointer')) ?? [];
}

/** A Standard Schema may give each key inside an object. */
const pathOfKeys = (keys: readonly unknown[]): Path =>
  keys.slice(0, MAX_DEPTH).map((key) => toSegment(fieldsOf(key).key ?? key));

/** pydantic's `loc`, which FastAPI starts with the part of the request. */
function placeOfLoc(loc: readonly unknown[]): Place {
  const [part, offset] = loc;
  if (!isString(part) || !Object.hasOwn(PARTS, part)) return { path: pathOfKeys(loc) };
  // For malformed JSON, the offset in the text follows.
  const isOffset = loc.length === 2 && isNumber(offset);
  return { path: isOffset ? [] : pathOfKeys(loc.slice(1)), in: own(PARTS, part) };
}

/** JSON:API's `source`. It points into its own envelope, which a form does not have. */
function placeOfSource({ pointer, parameter, header }: Fields): Place | undefined {
  if (isString(parameter)) return { path: [parameter], in: 'query' };
  if (isString(header)) return { path: [header], in: 'header' };
  const envelope = /^\/data(?:\/(?:attributes|relationships))?(?=\/|$)/;
  return isString(pointer) ? { path: pathOfPointer(pointer.replace(envelope, '')) } : undefined;
}

const NAME_KEYS =
  /^(?:field(?:_?name)?|property(?:_?(?:path|name))?|param(?:eter)?|attr(?:ibute)?|pointer|instancePath|path)$/i;

const isName = (value: unknown) => isList(value) || (isString(value) && !/\s/.test(value));

/**
 * Where an entry says that it belongs. Outside a list, `name` is more often that of the error, and
 * a `path` with a slash that of the URL.
 */
export function placeOf(entry: Fields, isInList: boolean): Place | undefined {
  const { loc, source, extensions, locations, location, name } = entry;
  if (isList(loc)) return placeOfLoc(loc);
  // The `path` of a GraphQL error is a place in the response.
  const holder = (extensions ?? locations) ? fieldsOf(extensions) : entry;
  const named = Object.keys(holder)
    .filter((key) => NAME_KEYS.test(key) && (isInList || isName(holder[key])))
    .map((key) => holder[key])
    .concat(isInList && !/(?:Error|Exception)$/.test(String(name)) ? [name] : [])
    .find((each) => isString(each) || isList(each));
  const part = isString(location) ? own(PARTS, location) : undefined;
  if (isList(named)) return { path: pathOfKeys(named), in: part };
  if (!isString(named)) return placeOfSource(fieldsOf(source));
  if (!/^#?\/|^#$/.test(named)) return { path: pathOfName(named), in: part };
  return isInList || named !== entry.path ? { path: pathOfPointer(named), in: part } : undefined;
}

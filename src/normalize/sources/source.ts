import type { Adapter, AdapterContext } from '../../model/adapter.js';
import type { Finding } from '../../model/finding.js';
import { isError, isList, isObject, isRecord, type Fields } from '../../model/guards.js';
import type { Issue } from '../../model/issue.js';
import { misuse } from '../../model/misuse.js';
import { readBody } from './bodies.js';
import { isPortableIssue, readPortable } from './portable.js';

/** Some of a source's issues, with the adapter that can read them. Our own need none. */
export interface Batch {
  readonly adapter?: Pick<Adapter, 'convert'>;
  readonly issues: readonly unknown[];
}

/** A stretch of a source, once it is read: a validator's findings, or issues that are finished. */
export type Part =
  | { readonly isFinished: false; readonly items: Finding[] }
  | { readonly isFinished: true; readonly items: Issue[] };

/** The error inside a result such as `{ success: false, error }` or `{ value, error }`. */
export function unwrap(source: unknown): unknown {
  const isResult = isObject(source) && (source.success === false || 'value' in source);
  return isResult && !source.issues && !isError(source) ? (source.error ?? source) : source;
}

function isSuccess(source: unknown): boolean {
  if (!isObject(source)) return source === null || source === undefined;
  if (isList(source)) return !source.length;
  if (isList(source.issues) && !source.issues.length) return !isError(source);
  const isBareValue = 'value' in source && source.success !== false && !source.issues;
  return (source.success === true || isBareValue) && !isError(source);
}

function byAdapter(source: unknown, adapters: readonly Adapter[]): Batch[] | undefined {
  for (const adapter of adapters) {
    const issues = adapter.extract(source);
    // `every` passes over the holes of a sparse array, so an adapter may not have seen them.
    if (issues && !issues.includes(undefined)) return [{ adapter, issues }];
  }
  return undefined;
}

/** A list in which an app has put its own issues among a validator's, read run by run. */
function byRuns(list: readonly unknown[], adapters: readonly Adapter[]): Batch[] | undefined {
  const batches: Batch[] = [];
  for (let start = 0, end = 1; start < list.length; end++) {
    const isOurs = isPortableIssue(list[start]);
    if (end < list.length && isPortableIssue(list[end]) === isOurs) continue;
    const run = list.slice(start, (start = end));
    const found = isOurs ? [{ issues: run }] : byAdapter(run, adapters);
    if (!found) return undefined;
    batches.push(...found);
  }
  return batches;
}

/** TanStack Form keeps our issues in a list for each field, and one such map for each event. */
function byField(source: unknown): unknown[] | undefined {
  const maps = isList(source) ? source : [source];
  // The name tells a field called `value` or `issues` from the member of a result.
  const isField = (name: string, issues: unknown) =>
    isList(issues) &&
    issues.every(
      (issue) => isPortableIssue(issue) && name.includes(String((issue as Issue).path[0] ?? '')),
    );
  const isMap = (map: unknown): map is Fields =>
    isRecord(map) && !isError(map) && Object.keys(map).every((name) => isField(name, map[name]));
  const issues = maps.every(isMap) ? maps.flatMap((map) => Object.values(map).flat()) : [];
  return issues.length ? issues : undefined;
}

function isNativeError(value: unknown): value is Error & Fields {
  return isError(value) && value.name !== 'ValidationError' && value.name !== 'SchemaError';
}

/** Finds out who can read a source. `undefined` when it is no source at all. */
export function recognize(source: unknown, adapters: readonly Adapter[]): Batch[] | undefined {
  // The usual source is a validator's own error, which is no result, field map or body.
  const native = isNativeError(source) && isList(source.issues) && byAdapter(source, adapters);
  if (native) return native;
  const inner = byField(source) ?? unwrap(source);
  // `extensions` may have given a body the members of a result, such as `success` and `error`.
  const body = readBody(inner) ?? (isObject(inner) ? undefined : readBody(source));
  if (body) return [{ issues: body.issues }];

  const list = isRecord(inner) ? inner.issues : inner;
  const ours = isList(list) && list.some(isPortableIssue) ? list : undefined;
  // A validator's error may hold an issue that only looks like ours, so its adapter goes first.
  if (ours && !isNativeError(inner)) return byRuns(ours, adapters);
  return (
    byAdapter(inner, adapters) ??
    (inner === source ? undefined : byAdapter(source, adapters)) ??
    // A library that ran `toStandardSchema` may put our issues in an error of any name.
    (ours && byRuns(ours, [])) ??
    (isSuccess(inner) ? [] : undefined)
  );
}

/** What a source holds; `undefined` when it is none. */
export function partsIn(
  source: unknown,
  adapters: readonly Adapter[],
  context: AdapterContext,
): Part[] | undefined {
  return recognize(source, adapters)?.map(({ adapter, issues }) =>
    adapter
      ? { isFinished: false, items: adapter.convert(issues, context) }
      : { isFinished: true, items: readPortable(issues) },
  );
}

/** What is in whatever a caller passes. Rethrows an error that is no validation failure. */
export function readSource(
  source: unknown,
  adapters: readonly Adapter[],
  context: AdapterContext,
): Part[] {
  let cause: unknown;
  let foreignError: Error | undefined;
  try {
    const parts = partsIn(source, adapters, context);
    if (parts) return parts;
    const inner = unwrap(source);
    if (isError(inner)) foreignError = inner;
  } catch (error) {
    // A getter threw, or the source only looked like a validator's.
    cause = error;
  }
  const accepted =
    "a validator's error, result or issue array that an adapter knows, or an output of plainfault";
  throw foreignError ?? Object.assign(misuse('the source', accepted), cause && { cause });
}

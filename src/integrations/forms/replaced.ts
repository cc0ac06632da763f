import { fieldsOf, isList, isNumber } from '../../model/guards.js';
import type { Path } from '../../model/path.js';

/** A copy of `holder` with a value at a path. Parents that it lacks are added. */
export function replaced(holder: unknown, [key, ...rest]: Path, value: unknown): unknown {
  if (key === undefined) return value;
  const parent = holder ?? (isNumber(key) ? [] : {});
  const member = { [key]: replaced(fieldsOf(parent)[key], rest, value) };
  return isList(parent) ? Object.assign([...parent], member) : { ...fieldsOf(parent), ...member };
}

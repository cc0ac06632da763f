import { put } from '../../model/collections.js';
import { fieldsOf, isList, isPlainObject, isString, type Fields } from '../../model/guards.js';
import { isBlank } from '../../model/input.js';
import type { FieldOutline, Outline } from '../../model/outline.js';
import type { Path, PathSegment } from '../../model/path.js';

/** No form nests deeper, and a cycle in the input ends here. */
const MAX_DEPTH = 32;

/** A list or an object literal. A copy of a class's instance would not be the same thing. */
const isPlain = (value: unknown): value is Fields => isList(value) || isPlainObject(value);

function copyMembers(object: Fields, copyAt: (member: unknown, key: string) => unknown): Fields {
  const result: Record<string, unknown> = { ...object };
  for (const [key, member] of Object.entries(object)) {
    const copy = copyAt(member, key);
    if (copy === undefined && member !== undefined) Reflect.deleteProperty(result, key);
    else put(result, key, copy);
  }
  return result;
}

/** Gives what stands for a value in a copy. `copyInner` goes on into a list or an object. */
type Edit = (value: unknown, copyInner: () => unknown, path: Path) => unknown;

/** An edited copy. A key that becomes `undefined` is left out; an item stays, so rows keep their numbers. */
function edited(root: unknown, edit: Edit): unknown {
  const around: unknown[] = [];

  function copyInner(value: unknown, path: Path): unknown {
    if (!isPlain(value) || path.length === MAX_DEPTH || around.includes(value)) return value;
    around.push(value);
    const copyAt = (member: unknown, key: PathSegment) => copy(member, [...path, key]);
    const result = isList(value) ? value.map(copyAt) : copyMembers(value, copyAt);
    around.pop();
    return result;
  }

  const copy = (value: unknown, path: Path) => edit(value, () => copyInner(value, path), path);
  return copy(root, []);
}

/** An empty text that a field names as a value does not make its group a filled one. */
const isEmptyGroup = (value: unknown) =>
  isPlainObject(value) && Object.values(value).every((member) => member === '');

/** Whether a field is known to have no use for `null`, which a cleared widget leaves behind. */
function refusesNull({ kinds, values, extras }: FieldOutline): boolean {
  const isOpen = !kinds.length || kinds.includes('null') || kinds.includes('unknown');
  return !isOpen && !values.includes(null) && !extras.includes(null);
}

const namesEmptyText = ({ values, extras }: FieldOutline) =>
  values.includes('') || extras.includes('');

/** Whether a blank at a path stands for a field that was left blank. */
export type IsField = (path: Path) => boolean;

/** Drops blanks, and an optional group that has only blanks. A required group stays, so each field is named. */
export function withoutBlanks(
  input: unknown,
  outline: Outline | undefined,
  isField?: IsField,
): unknown {
  return edited(input, (value, copyInner, path) => {
    if (value === null) return outline && refusesNull(outline(path)) ? undefined : value;
    if (isBlank(value)) {
      if (isField && !isField(path)) return value;
      return isString(value) && outline && namesEmptyText(outline(path, input)) ? '' : undefined;
    }
    const copy = copyInner();
    const wasEmptied =
      path.length > 0 && isEmptyGroup(copy) && Object.keys(fieldsOf(value)).length > 0;
    return wasEmptied && outline?.(path).isOptional ? undefined : copy;
  });
}

/** An unknown key, for an object that must fail. */
const STRAY = { '~plainfault': '' };

/**
 * The blank fields alone, as empty text, with the tags that a union needs to find its branch.
 * With `mustFail`, each object also gets a key that no schema knows.
 */
export function blanksAlone(
  input: unknown,
  outline: Outline | undefined,
  mustFail: boolean,
): unknown {
  return edited(input, (value, copyInner, path) => {
    if (isBlank(value)) return isString(value) ? '' : value;
    if (!isPlain(value)) return outline?.(path).isListed ? value : undefined;
    return mustFail && !isList(value) ? { ...fieldsOf(copyInner()), ...STRAY } : copyInner();
  });
}

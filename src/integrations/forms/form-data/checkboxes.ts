// A ticked checkbox sends its text, and an unticked one sends nothing. A boolean field takes neither.

import { syncOutcome } from '../../../adapters/shared/runner.js';
import type { ReadyValidator } from '../../../api/kit.js';
import { attempt } from '../../../model/attempt.js';
import { groupBy, put } from '../../../model/collections.js';
import { fieldsOf, isList, isPlainObject, isString, own } from '../../../model/guards.js';
import type { FieldOutline, Outline } from '../../../model/outline.js';
import type { Path } from '../../../model/path.js';

/** Whether a value that was sent, or left out, at a path is that of a lone checkbox. */
export type IsCheckbox = (path: Path, sent: string | undefined) => boolean;

/** A server sees no controls, and the "no" of a radio button must never become `true`. */
export const looksLikeCheckbox: IsCheckbox = (_path, sent = 'on') =>
  /^(?:on|true|1|yes)$/.test(sent);

/** A recursive schema has groups without end, so those that were not sent are entered only so far. */
const MAX_ABSENT = 2;

const isNothing = (kind: string) => kind === 'null' || kind === 'undefined';
const takesOnlyBooleans = ({ kinds }: FieldOutline) =>
  kinds.filter((kind) => !isNothing(kind)).join() === 'boolean';

/** The keys of an object, with those that its schema names, where it is clear which branch is meant. */
function keysOf(group: object, path: Path, outline: (path: Path) => FieldOutline): string[] {
  const sent = Object.keys(group);
  const { keys, isUnion } = outline(path);
  const isClear = !isUnion || sent.some((key) => outline([...path, key]).isListed);
  return isClear ? [...new Set([...sent, ...keys])] : sent;
}

/** A form's value with `true` or `false` for each checkbox whose field would refuse it as it is. */
export function withBooleans(
  input: Record<string, unknown>,
  { outline: whole, forPart }: ReadyValidator,
  isCheckbox: IsCheckbox,
): unknown {
  if (!whole) return input;
  const outline: Outline = (path) => whole(path, input);

  function passes({ outermost: [schema] }: FieldOutline, value: unknown): boolean {
    const part = forPart(schema);
    return !!part && !!attempt(() => syncOutcome(part.run(value, undefined))?.success);
  }

  function boxesIn(value: unknown, path: Path, absent: number): [Path, boolean][] {
    if (isList(value))
      return value.flatMap((row, at) => (isPlainObject(row) ? boxesIn(row, [...path, at], 0) : []));
    const field = outline(path);
    if (value === undefined && field.isOptional) return [];
    if (takesOnlyBooleans(field)) {
      const isBox = (value === undefined || isString(value)) && isCheckbox(path, value);
      return isBox && !passes(field, value) ? [[path, value !== undefined]] : [];
    }
    const group = value ?? (absent < MAX_ABSENT && {});
    if (!isPlainObject(group) || !field.schemas.length) return [];
    return keysOf(group, path, outline).flatMap((key) =>
      boxesIn(own(group, key), [...path, key], value ? 0 : absent + 1),
    );
  }

  return replacedAll(input, boxesIn(input, [], 0));
}

/** Each object on the way is copied once, however many rows the form has. */
function replacedAll(input: unknown, changes: readonly [Path, boolean][], depth = 0): unknown {
  const [path, value] = changes[0] ?? [];
  if (!path) return input;
  if (path.length === depth) return value;
  const copy = isList(input) ? [...input] : { ...fieldsOf(input) };
  for (const [key, group] of groupBy(changes, ([keys]) => String(keys[depth])))
    put(
      copy as Record<string, unknown>,
      key,
      replacedAll(own(fieldsOf(copy), key), group, depth + 1),
    );
  return copy;
}

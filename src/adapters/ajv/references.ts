// "Repeat your password" is written `const: { $data }`, which puts the password in the params.
// Only the schema can tell that from a plain `const`, so without it there is only a guess.

import { groupBy } from '../../model/collections.js';
import { isObject, isRecord, isString, own } from '../../model/guards.js';
import { locate } from '../../model/input.js';
import { formatPath } from '../../model/path.js';
import { isSecretKey } from '../../model/secrets.js';
import type { Fault } from '../json-schema/errors.js';
import { BOUND } from '../json-schema/rules.js';

/** The param that holds the value of a keyword. */
const PARAMS = { const: 'allowedValue', enum: 'allowedValues', pattern: 'pattern' };

/** Takes a keyword's value that a sibling holds for a reference to it, and names no secret's value. */
export function guessReferences(input: unknown): (fault: Fault) => Fault {
  const keysByValue = new Map<unknown, Map<unknown, string[]>>();

  function siblingWith(value: unknown, keys: readonly string[]): string | undefined {
    const { value: parent } = locate(input, keys.slice(0, -1));
    // Numbers, booleans and very short texts are too often equal by chance.
    const isTelling = isObject(value) || (isString(value) && value.length > 3);
    if (!isTelling || !keys.length || !isRecord(parent)) return undefined;
    const holders = keysByValue.get(parent) ?? groupBy(Object.keys(parent), (key) => parent[key]);
    keysByValue.set(parent, holders);
    return holders.get(value)?.[0];
  }

  return (fault) => {
    const { keyword, schema, params, keys } = fault;
    const param = own(PARAMS, keyword) ?? (BOUND.test(keyword) && 'limit');
    if (!param || schema) return fault;
    const sibling = siblingWith(params[param], keys);
    if (sibling !== undefined)
      return { ...fault, schema: { [keyword]: { $data: `1${formatPath([sibling], 'pointer')}` } } };
    return keyword === 'const' && isSecretKey(keys.at(-1) ?? '') ? { ...fault, params: {} } : fault;
  };
}

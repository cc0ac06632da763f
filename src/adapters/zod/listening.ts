// Zod starts all of a schema's async checks, and then waits for them one by one. If a later one
// rejects in the meantime, nobody is listening, and the process ends. A blank field's schema runs
// only for its words, so it runs as a copy in which no function of the app's can fail.

import { attempt } from '../../model/attempt.js';
import { perObject } from '../../model/collections.js';
import {
  fieldsOf,
  isList,
  isObject,
  isThenable,
  itemsOf,
  type Fields,
} from '../../model/guards.js';
import { callMethod } from '../shared/runner.js';
import { defOf } from './outline.js';

const ignore = () => undefined;

/** Calls a method, and gives `undefined` if that throws or rejects. */
function neverFailing(target: Fields, name: string) {
  return (...args: unknown[]): unknown => {
    const result = attempt(() => callMethod(target, name, ...args));
    return isThenable(result) ? result.then(undefined, ignore) : result;
  };
}

function listeningCheck(check: unknown): object {
  const internals = fieldsOf(fieldsOf(check)._zod);
  return { _zod: { __proto__: internals, check: neverFailing(internals, 'check') } };
}

/** A schema, a list of them or a shape, as copies. A shape is read late, since it may hold itself. */
function listeningPart(part: unknown, name: string): unknown {
  if (isList(part)) return part.map((each) => listeningPart(each, ''));
  if (!isObject(part)) return part;
  if (name !== 'shape') return part._zod ? listening(part) : part;
  const getterFor = (key: string) => ({
    enumerable: true,
    get: () => listeningPart(part[key], ''),
  });
  return Object.keys(part).reduce(
    (all, key) => Object.defineProperty(all, key, getterFor(key)),
    {},
  );
}

const HOLDS_SCHEMAS = /^(?:innerType|in|out|left|right|options|element|items|rest|\w+Type|shape)$/;

/** A copy of a field's schema, and of all that it holds. */
export const listening = /* @__PURE__ */ perObject((schema: Fields): unknown => {
  const def = defOf(schema);
  if (def.getter) {
    const getter = () => listeningPart(fieldsOf(schema._zod).innerType, '');
    return callMethod(schema, 'clone', { type: def.type, getter, checks: checksOf(def) });
  }
  // Descriptors, because reading `defaultValue` would call the app's function.
  const copy = Object.defineProperties({}, Object.getOwnPropertyDescriptors(def));
  const set = (name: string, value: unknown) =>
    Object.defineProperty(copy, name, { value, enumerable: true, configurable: true });
  for (const name of Object.keys(def)) {
    if (HOLDS_SCHEMAS.test(name)) set(name, listeningPart(def[name], name));
  }
  if (def.transform) set('transform', neverFailing(def, 'transform'));
  if (def.fn) set('fn', neverFailing(def, 'fn'));
  return callMethod(schema, 'clone', set('checks', checksOf(def)));
});

const checksOf = (def: Fields) => itemsOf(def.checks).map(listeningCheck);

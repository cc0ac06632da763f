import { isObject, isString, itemsOf } from '../../model/guards.js';
import type { Outline } from '../../model/outline.js';
import { guessSegment, startsWith } from '../../model/path.js';
import { createIds } from '../../model/trie.js';
import {
  isKeywordError,
  isUnion,
  memberOf,
  stepsOf,
  toFault,
  type Fault,
  type KeywordError,
} from '../json-schema/errors.js';
import { readable } from '../shared/long-paths.js';
import { fromJtd, isJtdError } from './jtd.js';
import { withCustomWords } from './messages.js';

function read(error: KeywordError): Fault {
  const steps = stepsOf(error.schemaPath);
  const keyword = steps.pop()?.slice(1);
  // A custom keyword may build its errors itself, and leave its name out.
  const fault = withCustomWords(
    toFault(isString(error.keyword) ? error : { ...error, keyword }, steps),
  );
  return isString(error.propertyName) ? asKey(fault, error.propertyName) : fault;
}

function asKey(fault: Fault, key: string): Fault {
  return { ...fault, keys: [...fault.keys, key], isKey: true };
}

/** ajv-errors replaces errors with one that holds them. They are put back, with its message. */
function unpack(error: KeywordError): Fault[] {
  const { keyword, params, message, emUsed } = error;
  if (keyword !== 'errorMessage' || !isObject(params)) return emUsed ? [] : [read(error)];
  return itemsOf(params.errors)
    .filter(isKeywordError)
    .map((inner) => ({ ...read(inner), message, authored: true }));
}

/** A part of a schema that fails evaluates nothing, which makes all its keys look unknown. */
function withoutFalseUnknowns(faults: Fault[], outline: Outline | undefined): Fault[] {
  if (!faults.some(({ keyword }) => keyword === 'unevaluatedProperties')) return faults;
  const choices = new Map<object, Fault>();
  const idOf = createIds();
  let lastOther: Fault | undefined;
  return faults.filter((fault) => {
    const { keyword, keys, steps } = fault;
    if (keyword === 'if' || isUnion(fault)) choices.set(idOf(keys), fault);
    if (keyword !== 'unevaluatedProperties') return (lastOther = fault);
    if (!lastOther || !startsWith(lastOther.keys, keys)) return true;
    if (outline)
      return !outline([...keys.map(guessSegment), String(memberOf(fault))]).schemas.length;
    const choice = choices.get(idOf(keys));
    return !choice || !startsWith(choice.steps, steps);
  });
}

/** Whether a fault only says that those before it happened, as that of `if` or of a macro does. */
function sumsUp({ keyword, steps, authored, message, isCustom }: Fault, last: Fault): boolean {
  if (authored && message !== last.message) return false;
  return keyword === 'if' || (!!isCustom && startsWith(last.steps, [...steps, `/${keyword}`]));
}

/** Ajv's errors as a flat list of faults, in which those that only repeat others are marked. */
export function readFaults(given: readonly KeywordError[], outline?: Outline): Fault[] {
  const errors = readable(given, ({ instancePath }) => instancePath);
  const all = (errors.every(isJtdError) ? errors.map(fromJtd) : errors).flatMap(unpack);
  const faults: Fault[] = [];
  for (const fault of withoutFalseUnknowns(all, outline)) {
    const { keyword, params, authored, message } = fault;
    while (keyword === 'propertyNames' && faults.at(-1)?.isSummary) faults.pop();
    const last = faults.at(-1);
    if (last && keyword === 'propertyNames') {
      // Behind a `$ref`, the reason does not say that it is about a key.
      const reason = last.isKey ? last : asKey(last, String(params.propertyName));
      faults[faults.length - 1] = authored ? { ...reason, message, authored } : reason;
    } else faults.push(last && sumsUp(fault, last) ? { ...fault, isSummary: true } : fault);
  }
  return faults;
}

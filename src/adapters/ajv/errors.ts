import { isObject, isString, itemsOf } from '../../model/guards.js';
import {
  isKeywordError,
  isUnion,
  startsWith,
  stepsOf,
  toFault,
  type Fault,
  type KeywordError,
} from '../json-schema/errors.js';

function read(error: KeywordError): Fault {
  const steps = stepsOf(error.schemaPath);
  const keyword = steps.pop()?.slice(1);
  // A custom keyword may build its errors itself, and leave its name out.
  const fault = toFault(isString(error.keyword) ? error : { ...error, keyword }, steps);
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

/** Ajv's errors as a flat list of faults, without those that only repeat what others say. */
export function readFaults(errors: readonly KeywordError[]): Fault[] {
  const faults: Fault[] = [];
  const choices = new Map<string, Fault>();
  for (const fault of errors.flatMap(unpack)) {
    const { keyword, keys, steps, params, authored, message } = fault;
    const last = faults.at(-1);
    if (keyword === 'if' || isUnion(fault)) choices.set(JSON.stringify(keys), fault);
    if (keyword === 'unevaluatedProperties') {
      // A branch that fails evaluates nothing, which makes all its keys look unknown.
      const choice = choices.get(JSON.stringify(keys));
      if (choice && startsWith(choice.steps, steps)) continue;
    }
    if (last && keyword === 'propertyNames') {
      // Behind a `$ref`, the reason does not say that it is about a key.
      const reason = last.isKey ? last : asKey(last, String(params.propertyName));
      faults[faults.length - 1] = authored ? { ...reason, message, authored } : reason;
    } else if (keyword !== 'if' || !last || (authored && message !== last.message)) {
      faults.push(fault);
    }
  }
  return faults;
}

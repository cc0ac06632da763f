import { isString } from '../../model/guards.js';
import type { Outline } from '../../model/outline.js';
import { guessSegment } from '../../model/path.js';
import { reach } from '../../model/reach.js';
import type { Fault } from '../json-schema/errors.js';
import { isKnownKeyword } from '../json-schema/rules.js';

/** Ajv's keywords that have no rule of their own, since they only hold other schemas. */
const APPLICATOR = /^(?:anyOf|oneOf|if|propertyNames)$/;

/** Marks a keyword that the app added. Any message but Ajv's stand-in is then its author's. */
export function withCustomWords(fault: Fault): Fault {
  const { keyword, message } = fault;
  if (isKnownKeyword(keyword) || APPLICATOR.test(keyword)) return fault;
  const authored = isString(message) && message !== `must pass "${keyword}" keyword validation`;
  return { ...fault, isCustom: true, authored };
}

/** Marks a message that stands word for word in an `errorMessage` of its field or of the parent. */
export function withFixedWords(fault: Fault, outline: Outline): Fault {
  if (!fault.authored) return fault;
  const path = fault.keys.map(guessSegment);
  const holders = [path, path.slice(0, -1)].flatMap((each) => outline(each).schemas);
  const tables = reach(
    holders.map(({ errorMessage }) => [errorMessage]),
    (each) => Object.values(each),
  );
  return { ...fault, fixed: tables.some((table) => Object.values(table).includes(fault.message)) };
}

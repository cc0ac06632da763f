// Effect keeps its default messages out of the issue tree, so a message there is an author's.

import { attempt } from '../../model/attempt.js';
import { fieldsOf, isObject, isString, type Fields } from '../../model/guards.js';
import { isSuccess } from './errors.js';
import { annotation3, isNode, isUnion, type Node } from './nodes.js';

/** An author's text, as the members of a finding. */
export interface Authored {
  readonly message: string;
  readonly authored: true;
  readonly fixed: boolean;
}

const MESSAGE_KEYS = new Map([
  ['MissingKey', 'messageMissingKey'],
  ['UnexpectedKey', 'messageUnexpectedKey'],
]);

/** Whether an issue only holds those of a struct's fields, or of one side of a transformation. */
function isContainer(issue: Node): boolean {
  const { _tag, kind } = issue;
  if (_tag === 'Composite') return !isUnion(issue);
  return _tag === 'Encoding' || kind === 'From' || kind === 'Encoded' || kind === 'Type';
}

/** A message of Effect 3 is text or `{ message, override }`, and the text may come in an Effect. */
function textIn(result: unknown, issue: Node): unknown {
  const { message, override } = isObject(result) ? result : { message: result, override: false };
  const text = [result, message].find(isSuccess)?.value ?? message;
  // A container's message replaces those inside it only if it says so.
  return (override === true || !isContainer(issue)) && text;
}

/** The message that an author gave to an issue's own node. */
export function messageOf(issue: Node): Authored | undefined {
  const { _tag, ast, filter } = issue;
  const owner = isNode(filter) ? filter : ast;
  const given =
    (owner ?? issue).annotations?.[MESSAGE_KEYS.get(_tag) ?? 'message'] ??
    annotation3(ast, _tag === 'Missing' ? 'MissingMessage' : 'Message');
  const write = typeof given === 'function' ? (given as (issue?: Node) => unknown) : () => given;
  const message = textIn(write(issue), issue);
  if (!isString(message)) return undefined;
  // The text of an `InvalidValue` was made by a filter that saw the value. So was a function's, unless
  // it gives the same text without the issue.
  const fixed =
    _tag !== 'InvalidValue' && !write.length && attempt(() => textIn(write(), issue)) === message;
  return { message, authored: true, fixed };
}

/** What the author says of a value of the wrong type. In Effect 3 that is below the filters. */
export function typeMessageOf(field: Node | undefined): Authored | undefined {
  let ast = field;
  while (ast?._tag === 'Refinement' && isNode(ast.from)) ast = ast.from;
  return ast && messageOf({ _tag: 'Type', ast, actual: undefined });
}

/** What a filter or a class says that it accepts: "an even number". */
export function expectationOf(node: Fields | undefined): string | undefined {
  const text = fieldsOf(node?.annotations).expected ?? annotation3(node, 'Description');
  // A description that starts with a capital documents the field, and does not fit our sentence.
  return isString(text) && /^\p{Ll}/u.test(text) ? text : undefined;
}

/** Effect would say "Expected an even number". For a rule that has no code, so do we. */
export function expecting(expectation: string | undefined): Authored | undefined {
  return expectation
    ? { message: `Must be ${expectation}`, authored: true, fixed: true }
    : undefined;
}

import { isObject, itemsOf } from '../../model/guards.js';
import { isNode, type Node } from './nodes.js';

const ISSUE_3 =
  /^(?:Type|Missing|Unexpected|Forbidden|Pointer|Refinement|Transformation|Composite)$/;

function isIssue(value: unknown): value is Node {
  return (
    isNode(value) &&
    ('~effect/SchemaIssue/Issue' in value || (ISSUE_3.test(value._tag) && 'actual' in value))
  );
}

/** A `Result`, an `Either` or an `Exit` that has one of two tags. */
function isTagged(value: unknown, tag: string, otherTag: string): value is Node {
  return (
    isNode(value) &&
    (value._tag === tag || value._tag === otherTag) &&
    typeof value.pipe === 'function'
  );
}

export const isSuccess = (value: unknown) => isTagged(value, 'Success', 'Right');
export const isFailure = (value: unknown) => isTagged(value, 'Failure', 'Left');

/** What a result, a cause or one of Effect's errors holds: an issue, or else whatever went wrong. */
export function innermost(source: unknown): unknown {
  let value = source;
  for (let level = 0; level < 6 && isObject(value) && !isIssue(value); level++) {
    // The `message` of Effect's own error is written when it is read, with every path in it.
    const { _tag, cause, reasons } = value;
    const [reason, other] = itemsOf(reasons);
    const isWrapper = isFailure(value) || /^(?:(?:Schema|Parse)Error|Fail|Die)$/.test(String(_tag));
    const inner = isWrapper
      ? (value.failure ?? value.left ?? value.issue ?? value.error ?? value.defect ?? cause)
      : (value[Symbol.for('effect/Runtime/FiberFailure/Cause')] ??
        (!other && '~effect/Cause' in value ? reason : undefined) ??
        (/^Schema validation failed$|^\w+ adapter can only /.test(String(value.message))
          ? cause
          : undefined));
    if (inner === undefined) break;
    value = inner;
  }
  return value;
}

export function issueIn(source: unknown): Node | undefined {
  const inner = innermost(source);
  return isIssue(inner) ? inner : undefined;
}

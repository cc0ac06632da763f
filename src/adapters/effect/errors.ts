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

/** A `Result`, an `Either` or an `Exit`. */
export function isResult(value: unknown): value is Node {
  return (
    isNode(value) &&
    /^(?:Success|Failure|Left|Right)$/.test(value._tag) &&
    typeof value.pipe === 'function'
  );
}

export function isSuccess(value: unknown): value is Node {
  return isResult(value) && /^(?:Success|Right)$/.test(value._tag);
}

/** What a result, a cause or one of Effect's errors holds: an issue, or else whatever went wrong. */
export function innermost(source: unknown): unknown {
  let value = source;
  for (let level = 0; level < 6 && isObject(value) && !isIssue(value); level++) {
    const { _tag, message, cause, reasons } = value;
    const [reason, other] = itemsOf(reasons);
    const isWrapper = isResult(value) || /^(?:(?:Schema|Parse)Error|Fail|Die)$/.test(String(_tag));
    const inner = isWrapper
      ? (value.failure ?? value.left ?? value.issue ?? value.error ?? value.defect ?? cause)
      : (value[Symbol.for('effect/Runtime/FiberFailure/Cause')] ??
        (!other && '~effect/Cause' in value ? reason : undefined) ??
        (/^Schema validation failed$|^\w+ adapter can only /.test(String(message))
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

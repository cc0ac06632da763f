import { defineAdapter } from '../../model/adapter.js';
import type { Finding } from '../../model/finding.js';
import { isError, isList, isObject, isString, itemsOf, type Fields } from '../../model/guards.js';
import { toSegment } from '../../model/path.js';
import { unmapped } from '../../model/rules.js';

type StandardIssue = Fields & { readonly message: string };

function isStandardIssue(issue: unknown): issue is StandardIssue {
  return (
    isObject(issue) &&
    isString(issue.message) &&
    (issue.path === undefined || issue.path === null || isList(issue.path))
  );
}

function convert(issue: StandardIssue): Finding {
  return {
    ...unmapped(issue.code),
    path: itemsOf(issue.path).map((step) => toSegment(isObject(step) ? step.key : step)),
    message: issue.message,
    // The message is all that Standard Schema promises, so it stays, whoever wrote it.
    authored: true,
    quotesInput: true,
    value: issue.input ?? issue.value,
  };
}

/**
 * Reads the result of any Standard Schema. It knows no codes, so list it last.
 *
 * @example
 * normalize(schema['~standard'].validate(input), { adapters: [standardAdapter], input });
 */
export const standardAdapter = /* @__PURE__ */ defineAdapter<StandardIssue>({
  name: 'standard',
  extract(source) {
    const list = isObject(source) && !isList(source) ? source.issues : source;
    if (!isList(list) || !list.length || !list.every(isStandardIssue)) return undefined;
    // Any error may have a member called `issues`, and any list of errors has messages.
    const isForeign = isError(source)
      ? source.name !== 'SchemaError'
      : list === source && list.some(isError);
    return isForeign ? undefined : list;
  },
  convert: (issues) => issues.map(convert),
});

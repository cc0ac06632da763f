import { defineAdapter, type AdapterContext } from '../../model/adapter.js';
import type { Finding } from '../../model/finding.js';
import { isList, type Fields } from '../../model/guards.js';
import { standardAdapter } from '../standard/adapter.js';
import { isSuccess, issueIn } from './errors.js';
import { walk } from './issue-tree.js';

const PRINTS_VALUE =
  /^(?:Unable to decode |Invalid data ["\d[{]|Invalid character .$|Unexpected key with value |Expected exactly one member to match the )|: no match for "|[".] is not valid JSON$/;

/** Where the text of Effect 3, and of Effect 4 under `reportInput`, goes on to print the value. */
function quoteAt(message = ''): number {
  if (PRINTS_VALUE.test(message)) return 0;
  return message.startsWith('Expected ') ? message.search(/, (?:actual|got) /) : -1;
}

/** Cuts the text of a Standard Schema issue where it starts to print the value. */
function upToValue(finding: Finding): Finding {
  const end = quoteAt(finding.message);
  return end < 0
    ? finding
    : { ...finding, message: finding.message?.slice(0, end), quotesInput: false };
}

/** Effect's "Expected …" quotes the value only at its end. */
function withoutValue(finding: Finding): Finding {
  const cut = upToValue(finding);
  return cut.message?.startsWith('Expected ') ? { ...cut, quotesInput: false } : cut;
}

/** Text that looks like Effect's may be an author's, so it is cut only if there is no input to scrub. */
function convertText(issue: Fields, context: AdapterContext): Finding[] {
  const findings = standardAdapter.convert([issue as never], context);
  return 'input' in context ? findings : findings.map(upToValue);
}

/** Reads a Standard Schema result that is known to be Effect's. */
export const effectTextAdapter: typeof standardAdapter = {
  name: 'effect',
  extract: (source) => standardAdapter.extract(source),
  convert: (issues, context) => standardAdapter.convert(issues, context).map(withoutValue),
};

/**
 * Reads the errors of Effect Schema 4 and 3, also inside a `Result`, an `Either` or an `Exit`.
 *
 * @example
 * normalize(Schema.decodeUnknownResult(Schema.String)(1), { adapters: [effectAdapter] });
 */
export const effectAdapter = /* @__PURE__ */ defineAdapter<Fields>({
  name: 'effect',
  extract(source) {
    if (isSuccess(source)) return [];
    const issues = (isList(source) ? source : [source]).map(issueIn);
    if (issues.length && issues.every((issue) => !!issue)) return issues;
    const texts = standardAdapter.extract(source);
    return texts?.some(({ message }) => quoteAt(message) >= 0) ? texts : undefined;
  },
  convert: (issues, context) =>
    issues.flatMap((each) => {
      const issue = issueIn(each);
      return issue ? walk(issue, context.input) : convertText(each, context);
    }),
});

import { defineAdapter } from '../../model/adapter.js';
import { findingOf, type Finding, type FindingRule } from '../../model/finding.js';
import { fieldsOf } from '../../model/guards.js';
import { locate } from '../../model/input.js';
import { unmapped } from '../../model/rules.js';
import { checkRule } from '../shared/checks.js';
import { readable } from '../shared/long-paths.js';
import { quotesValue } from '../shared/quotes.js';
import { messagesIn, pathIn, type VineMessage } from './errors.js';
import { isDefaultMessage } from './messages.js';
import { readerOf, type Site } from './rules.js';

function ruleOf({ rule, meta }: VineMessage, site: Site): FindingRule | undefined {
  const read = readerOf(rule);
  return read ? read(fieldsOf(meta), site) : checkRule(meta, rule);
}

/** A rule that compares two dates hands the other field's value to its message. */
function quotesOtherField({ message, meta }: VineMessage): boolean {
  const { otherField, expectedValue } = fieldsOf(meta);
  return !!otherField && quotesValue(message, expectedValue);
}

export function convertMessage(entry: VineMessage, site: Site): Finding {
  const { path, value } = site;
  const rule = ruleOf(entry, site);
  const message = quotesOtherField(entry) ? undefined : entry.message;
  const isDefault = isDefaultMessage(entry);
  return findingOf(rule ?? unmapped(entry.rule), {
    path,
    value,
    converts: entry.rule === 'number' && !fieldsOf(site.declared?.options).strict,
    message,
    authored: !!message && (!isDefault || !rule),
    quotesInput: !isDefault && quotesValue(entry.message, value),
  });
}

/**
 * Reads the errors of VineJS, and the result of its `tryValidate`.
 *
 * @example
 * normalize(await validator.tryValidate(input), { adapters: [vineAdapter] });
 */
export const vineAdapter = /* @__PURE__ */ defineAdapter<VineMessage>({
  name: 'vine',
  extract: messagesIn,
  convert: (entries, { input }) =>
    readable(entries, ({ field }) => field).map((entry) => {
      const path = pathIn(input, entry.field);
      const { value, reached } = locate(input, path);
      return convertMessage(entry, { path, value, isAbsent: reached && value === undefined });
    }),
});

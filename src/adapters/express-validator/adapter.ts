import { defineAdapter } from '../../model/adapter.js';
import { attempt } from '../../model/attempt.js';
import { findingOf, type Finding, type FindingDetails } from '../../model/finding.js';
import type { FindingRule } from '../../model/finding.js';
import { isRecord, isString, itemsOf, own, type Fields } from '../../model/guards.js';
import type { IssueLocation } from '../../model/issue.js';
import { parsePath } from '../../model/parse-path.js';
import { bareRule, unmapped } from '../../model/rules.js';
import { sizeRule } from '../shared/bounds.js';
import { checkRule } from '../shared/checks.js';
import { quotesValue } from '../shared/quotes.js';
import { errorsIn } from './errors.js';

const LOCATIONS: Record<string, IssueLocation> = {
  body: 'body',
  query: 'query',
  params: 'params',
  headers: 'header',
  cookies: 'cookie',
};

const DEFAULT_MESSAGES = ['Invalid value', 'Invalid value(s)', 'Unknown field(s)'];

/** A message may be any value. In an object, the text is `message` or `msg`. */
function textOf(msg: unknown, value: unknown): Omit<FindingDetails, 'path'> {
  const message = (isRecord(msg) ? [msg.message, msg.msg] : [msg]).find(isString);
  if (!message || DEFAULT_MESSAGES.includes(message)) return { message };
  return { message, authored: true, quotesInput: quotesValue(message, value) };
}

function placeOf({ path, location }: Fields): Pick<FindingDetails, 'path' | 'in'> {
  const text = String(path);
  return { path: attempt(() => parsePath(text)) ?? [text], in: own(LOCATIONS, String(location)) };
}

/** An error does not name the rule that failed, so only its value and its message can tell. */
function ruleOf(error: Fields): FindingRule {
  const { msg, value } = error;
  if (isRecord(msg)) {
    const { message: _message, msg: _msg, ...params } = msg;
    return checkRule(params, params.code);
  }
  // A hidden value is no member at all.
  if (value === undefined && 'value' in error) return bareRule('required');
  return value === '' ? sizeRule('characters', 'min', 1) : unmapped();
}

function readField(error: Fields): Finding {
  const { msg, value } = error;
  return findingOf(ruleOf(error), { ...placeOf(error), value, ...textOf(msg, value) });
}

const fieldsIn = (list: unknown) => itemsOf(list).filter(isRecord);

function readUnknown({ fields, msg }: Fields): Finding[] {
  const unknown = fieldsIn(fields);
  const text = textOf(
    msg,
    unknown.map(({ value }) => value),
  );
  return unknown.map((field) =>
    findingOf(bareRule('unknown_key'), { ...placeOf(field), value: field.value, ...text }),
  );
}

/** `oneOf`. Its flat kinds of error do not say where a branch ends, so each error counts as one. */
function readAlternatives({ type, nestedErrors, msg }: Fields): Finding {
  const groups =
    type === 'alternative' ? fieldsIn(nestedErrors).map((error) => [error]) : itemsOf(nestedErrors);
  const branches = groups.map((group) => fieldsIn(group).map(readField));
  const inner = branches.flat();
  const location = inner.every((each) => each.in === inner[0]?.in) ? inner[0]?.in : undefined;
  const values = inner.map(({ value }) => value);
  const text = textOf(msg, values);
  return findingOf(
    { code: 'no_match', params: { branches } },
    { path: [], in: location, value: text.quotesInput ? values : undefined, ...text },
  );
}

function read(error: Fields): Finding | Finding[] {
  if (error.type === 'field') return readField(error);
  return error.type === 'unknown_fields' ? readUnknown(error) : readAlternatives(error);
}

/**
 * Reads the result of express-validator 7. Each issue says `in` which part of the request it is.
 *
 * @example
 * normalize(validationResult(request), { adapters: [expressValidatorAdapter] });
 */
export const expressValidatorAdapter = /* @__PURE__ */ defineAdapter<Fields>({
  name: 'express-validator',
  extract: errorsIn,
  convert: (errors) => errors.flatMap(read),
});

// The app's own words for an issue, in their order: `fieldMessages`, `messages`, `translate`.

import { isObject, isString, own } from '../model/guards.js';
import type { Issue } from '../model/issue.js';
import { patternLookup } from '../model/pattern.js';
import type { WordingContext } from './context.js';
import { draftsOf } from './drafts.js';
import { expectation } from './nouns.js';
import type { Message, Messages, WordingOptions } from './options.js';
import { placeholdersOf } from './placeholders.js';
import { GENERAL_KEYS, qualifierOf } from './qualifier.js';
import type { Statement, Values } from './statement.js';
import { fill, type Placeholders } from './template.js';
import { translationOf } from './translation.js';

/** Puts the app's words, if it has any, in place of an issue's message. */
export type Override = (issue: Issue, context: WordingContext) => void;

/** One of the app's messages, and the values for placeholders that only its variant has. */
type Choice = readonly [Message | undefined, (Values | undefined)?];

/** The variants that a catalog would use for an issue, such as `required.text` for a blank input. */
function variantsOf(table: Messages, issue: Issue, context: WordingContext): Statement[] {
  // Most tables have no key for a variant, which spares the work of finding an issue's.
  if (!Object.keys(table).some((key) => key.includes('.'))) return [];
  return draftsOf(issue, context).flatMap(([only, next]) =>
    only?.[0].includes('.') && !next ? [only] : [],
  );
}

/** The keys for an issue's rule, from the narrowest to the most general. */
function ruleKeys(table: Messages, issue: Issue, context: WordingContext): Statement[] {
  const variants = variantsOf(table, issue, context);
  const qualified = `${issue.code}.${qualifierOf(issue) ?? ''}`;
  const general = own(GENERAL_KEYS, issue.code);
  return [
    variants.find(([key]) => key === qualified) ?? [qualified],
    ...variants.filter(([key]) => key !== qualified),
    [issue.code],
    ...(general ? [[general] as const] : []),
  ];
}

/** The entries of a table that could word an issue, best first. */
function choicesIn(table: Messages, issue: Issue, context: WordingContext, byRule: boolean) {
  const byText: Statement[] = issue.authored ? [[issue.message]] : [];
  const keys = byRule ? [...byText, ...ruleKeys(table, issue, context)] : byText;
  return keys.map(([key, values]): Choice => [own(table, key), values]);
}

/** Whether a template has a placeholder that this issue cannot fill, such as `{expected}` for `null`. */
function leavesAGap(template: string, issue: Issue, context: WordingContext): boolean {
  if (issue.code === 'check_failed') return false;
  return template.includes('{expected}')
    ? !expectation(issue, context)
    : qualifierOf(issue) === 'unnamed' &&
        /\{(?:forbidden|branches|content|values)\}/.test(template);
}

/**
 * Whether a text only puts around a message what stands around it already, as a function that adds
 * " (see help)" does when it gets its own result. A copy of an issue has no other trace of that.
 */
function addsAgain(text: string, message: string): boolean {
  const old = message.toLowerCase();
  const [before = '', after, more] = text.toLowerCase().split(old);
  return (
    after !== undefined &&
    more === undefined &&
    !!(before || after) &&
    old.startsWith(before) &&
    old.endsWith(after)
  );
}

/** Most issues have no hint, and then nothing is left of its placeholder. */
function fillTemplate(template: string, valueOf: Placeholders): string {
  const lacksHint = template.includes('{hint}') && valueOf('hint') === undefined;
  return fill(
    lacksHint ? template.replace(/ ?(?:\(\{hint\}\)|\{hint\}\.?)/g, '').trim() : template,
    valueOf,
  );
}

const lineCount = (text: string) => text.split('\n').length;

function replaceMessage(issue: Issue, text: string, template?: string): void {
  if (text === issue.message || (issue.authored && addsAgain(text, issue.message))) return;
  issue.message = text;
  issue.authored = true;
  const keepsLines = template?.includes('\n') && lineCount(text) === lineCount(template);
  if (keepsLines) issue.multiline = true;
  else if (issue.multiline) delete issue.multiline;
}

/** `undefined` where the options have no words of the app's. */
export function createOverride(options: WordingOptions): Override | undefined {
  const { messages, fieldMessages, translate } = options;
  if (!(fieldMessages ?? messages ?? translate)) return undefined;
  const forField = fieldMessages && patternLookup(fieldMessages);

  return (issue, context) => {
    const choices = [
      ...(forField?.(issue.path) ?? []).flatMap((entry): Choice[] =>
        isObject(entry) ? choicesIn(entry, issue, context, true) : [[entry]],
      ),
      ...(messages ? choicesIn(messages, issue, context, !issue.authored) : []),
    ];
    for (const [choice, values] of choices) {
      const template = isString(choice) ? choice : undefined;
      if (template && leavesAGap(template, issue, context)) continue;
      const text = isString(choice)
        ? fillTemplate(choice, placeholdersOf(issue, context, values))
        : choice?.({ ...issue });
      if (!isString(text)) continue;
      replaceMessage(issue, text, template);
      return;
    }
    // A function that declares only the issue may have a default for a second parameter of its own.
    const text =
      translate?.length === 1
        ? translate({ ...issue })
        : translate?.({ ...issue }, translationOf({ ...issue }, context));
    if (isString(text)) replaceMessage(issue, text);
  };
}

import { en } from '../locales/en.js';
import { perObject } from '../model/collections.js';
import { fixedMessages } from '../model/fixed-texts.js';
import { isObject, isString, own } from '../model/guards.js';
import type { Issue } from '../model/issue.js';
import type { Outline } from '../model/outline.js';
import { isIssueCode } from '../model/params.js';
import { patternLookup } from '../model/pattern.js';
import { catalogMessage } from './catalog-message.js';
import { draftsOf } from './drafts.js';
import { defaultLabel, hasLabel, lookupOf } from './lookups.js';
import { expectation } from './nouns.js';
import type { Message, Messages, WordingOptions } from './options.js';
import { placeholdersOf } from './placeholders.js';
import { GENERAL_KEYS, qualifierOf } from './qualifier.js';
import type { Statement, Values } from './statement.js';
import { fill } from './template.js';
import { translationOf } from './translation.js';
import type { Voice } from './voice.js';

/**
 * Sets the labels and the messages of fresh issues. One that arrives with a message keeps it,
 * unless the options change its words. The issues of a union's branch are never whole sentences.
 */
export type Wording = (issues: Issue[], outline?: Outline, isBranch?: boolean) => void;

/** One of the app's messages, and the values for placeholders that only its variant has. */
type Choice = readonly [Message | undefined, (Values | undefined)?];

/** The variants that a catalog would use for an issue, such as `required.text` for a blank input. */
function variantsOf(issue: Issue, voice: Voice): Statement[] {
  return draftsOf(issue, voice).flatMap(([only, next]) =>
    only?.[0].includes('.') && !next ? [only] : [],
  );
}

/** The entries of a table that could word an issue, best first. */
function choicesIn(table: Messages, issue: Issue, voice: Voice, byCode: boolean): Choice[] {
  const { code, authored, message } = issue;
  const byText: Statement[] = authored ? [[message]] : [];
  const qualifier = qualifierOf(issue);
  const variants = byCode && hasVariants(table) ? variantsOf(issue, voice) : [];
  const qualified = `${code}.${qualifier ?? ''}`;
  const general = own(GENERAL_KEYS, code);
  const byRule: Statement[] = [
    variants.find(([key]) => key === qualified) ?? [qualified],
    ...variants.filter(([key]) => key !== qualified),
    [code],
    ...(general ? [[general] as const] : []),
  ];
  return [...byText, ...(byCode ? byRule : [])].map(([key, values]) => [own(table, key), values]);
}

/** Most tables have no key for a variant, which spares the work of finding an issue's. */
const hasVariants = /* @__PURE__ */ perObject((table: Messages) =>
  Object.keys(table).some((key) => key.includes('.') && isIssueCode(key.split('.', 1)[0])),
);

const lineCount = (text: string) => text.split('\n').length;

/** Whether a template has a placeholder that this issue cannot fill, such as `{expected}` for `null`. */
function leavesAGap(template: string, issue: Issue, voice: Voice): boolean {
  if (issue.code === 'check_failed') return false;
  return template.includes('{expected}')
    ? !expectation(issue, voice)
    : qualifierOf(issue) === 'unnamed' &&
        /\{(?:forbidden|branches|content|values)\}/.test(template);
}

/** Prepares the order of overrides: field, author, `messages`, `translate`, catalog. */
export function createWording(options: WordingOptions, fromCatalog = catalogMessage): Wording {
  const { locale, timeZone, pathStyle, labels, sentences, messages, fieldMessages, translate } =
    options;
  const labelOf = lookupOf<string>(labels);
  const valueLabelsOf = lookupOf(options.valueLabels);
  const controlOf = lookupOf(options.controls);
  const base: Voice = {
    catalog: locale ?? en,
    timeZone,
    pathStyle,
    labelOf,
    valueLabelsOf,
    controlOf,
  };
  const forField = fieldMessages && patternLookup(fieldMessages);
  // A sentence needs a label, so it asks for one as `labels: true` does.
  const labelsAll = labels === true || sentences;

  function override(issue: Issue, voice: Voice): string | undefined {
    const choices = [
      ...(forField?.(issue.path) ?? []).flatMap((entry): Choice[] =>
        isObject(entry) ? choicesIn(entry, issue, voice, true) : [[entry]],
      ),
      ...(messages ? choicesIn(messages, issue, voice, !issue.authored) : []),
    ];
    for (const [choice, values] of choices) {
      if (isString(choice) && leavesAGap(choice, issue, voice)) continue;
      const text = isString(choice)
        ? fill(choice, placeholdersOf(issue, voice, values))
        : choice?.({ ...issue });
      if (!isString(text)) continue;
      // A report keeps the template's own line breaks.
      if (isString(choice) && choice.includes('\n') && lineCount(text) === lineCount(choice))
        fixedMessages.set(issue, text);
      return text;
    }
    // A function that declares only the issue may have a default for a second parameter of its own.
    const text =
      translate?.length === 1
        ? translate({ ...issue })
        : translate?.({ ...issue }, translationOf({ ...issue }, voice));
    return isString(text) ? text : undefined;
  }

  /** Whether the options change the words of an issue that has a message already. */
  function isOutdated({ params, path }: Issue, isRelabelled: boolean): boolean {
    return (
      !!(locale ?? (timeZone && 'inclusive' in params)) ||
      !!(valueLabelsOf?.(path) ?? controlOf?.(path)) ||
      ((!!labelOf || isRelabelled) && ['other', 'branches', 'by'].some((name) => name in params))
    );
  }

  function word(issue: Issue, voice: Voice, isBranch: boolean | undefined): void {
    const { path, label: oldLabel, sentence: wasSentence = false } = issue;
    // A label that came with the issue is better than one made from its key.
    const label = labelOf?.(path) ?? oldLabel ?? (labelsAll && voice.labelOf?.(path));
    if (label && isString(label)) issue.label = label;
    const isRelabelled = issue.label !== oldLabel;
    const wantsSentence = (sentences ?? wasSentence) && !isBranch && !!issue.label;

    if (!issue.authored) {
      // A sentence would put a wrong key, which is input, in the message.
      const isSentence = wantsSentence && !issue.target && issue.code !== 'unknown_key';
      if (isSentence) issue.sentence = true;
      else if (wasSentence) delete issue.sentence;
      const isReframed = isSentence !== wasSentence || (isSentence && isRelabelled);
      if (!issue.message || isReframed || isOutdated(issue, isRelabelled)) {
        issue.message = fromCatalog(issue, voice);
      }
    }
    const text = (forField ?? messages ?? translate) && override(issue, voice);
    if (text !== undefined && text !== issue.message) {
      issue.message = text;
      issue.authored = true;
    }
    if (issue.authored && wantsSentence && hasLabel(issue.message, issue.label ?? '')) {
      issue.sentence = true;
    } else if (issue.authored && issue.sentence) {
      delete issue.sentence;
    }
  }

  return (issues, outline, isBranch) => {
    const voice: Voice = labelsAll
      ? { ...base, labelOf: (path) => labelOf?.(path) ?? defaultLabel(path, outline) }
      : base;
    for (const issue of issues) word(issue, voice, isBranch);
  };
}

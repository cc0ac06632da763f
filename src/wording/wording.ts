import { en } from '../locales/en.js';
import { isObject, isString, own } from '../model/guards.js';
import type { Issue } from '../model/issue.js';
import type { Path } from '../model/path.js';
import { patternLookup } from '../model/pattern.js';
import { catalogMessage, qualifierOf } from './catalog-message.js';
import { expectation } from './nouns.js';
import type { Labels, Message, Messages, WordingOptions } from './options.js';
import { placeholder } from './placeholders.js';
import { fill } from './template.js';
import type { Voice } from './voice.js';

/** Sets the label and the message of a fresh issue. One that arrives with a message keeps it. */
export type Wording = (issue: Issue) => void;

function labelLookup(labels: Labels | undefined): Voice['labelOf'] {
  if (!isObject(labels)) return labels;
  const lookup = patternLookup(labels);
  return (path: Path) => lookup(path).find(isString);
}

/** The entries of a table that could word an issue, best first. */
function candidates(table: Messages, issue: Issue, byCode: boolean): (Message | undefined)[] {
  const qualifier = qualifierOf(issue);
  const keys = [
    issue.authored && issue.message,
    byCode && qualifier && `${issue.code}.${qualifier}`,
    byCode && issue.code,
  ];
  return keys.map((key) => (key ? own(table, key) : undefined));
}

/** Whether a template names what this issue has no words for, as `{expected}` is for `null`. */
function leavesAGap(template: string, issue: Issue, { catalog }: Voice): boolean {
  if (issue.code === 'check_failed') return false;
  return template.includes('{expected}')
    ? !expectation(issue, catalog)
    : qualifierOf(issue) === 'unnamed' && /\{(?:forbidden|branches)\}/.test(template);
}

/** Prepares the order of overrides: field, author, `messages`, `translate`, catalog. */
export function createWording(options: WordingOptions, fromCatalog = catalogMessage): Wording {
  const { locale, timeZone, pathStyle, messages, fieldMessages, translate } = options;
  const labelOf = labelLookup(options.labels);
  const voice: Voice = { catalog: locale ?? en, timeZone, pathStyle, labelOf };
  const forField = fieldMessages && patternLookup(fieldMessages);

  function override(issue: Issue): string | undefined {
    const choices = [
      ...(forField?.(issue.path) ?? []).flatMap((entry) =>
        isObject(entry) ? candidates(entry, issue, true) : entry,
      ),
      ...(messages ? candidates(messages, issue, !issue.authored) : []),
      translate,
    ];
    for (const choice of choices) {
      if (isString(choice) && leavesAGap(choice, issue, voice)) continue;
      const text = isString(choice)
        ? fill(choice, (name) => placeholder(name, issue, voice))
        : choice?.({ ...issue });
      if (isString(text)) return text;
    }
    return undefined;
  }

  /** A portable issue is worded again only when the call changes what its words depend on. */
  function isOutdated({ params }: Issue): boolean {
    return (
      !!(locale ?? (timeZone && 'inclusive' in params)) ||
      (!!labelOf && ('other' in params || 'branches' in params))
    );
  }

  return (issue) => {
    const label = labelOf?.(issue.path);
    if (label && isString(label)) issue.label = label;
    if (!issue.authored && (!issue.message || isOutdated(issue))) {
      issue.message = fromCatalog(issue, voice);
    }
    const text = (forField ?? messages ?? translate) && override(issue);
    if (text !== undefined && text !== issue.message) {
      issue.message = text;
      issue.authored = true;
    }
  };
}

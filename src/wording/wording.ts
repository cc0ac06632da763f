import { en } from '../locales/en.js';
import { isString, type Fields } from '../model/guards.js';
import type { Issue } from '../model/issue.js';
import type { Outline } from '../model/outline.js';
import type { Path } from '../model/path.js';
import { catalogMessage } from './catalog-message.js';
import type { WordingContext } from './context.js';
import { hasHint, withHint, withoutHint } from './hints.js';
import { defaultLabel, hasLabel, lookupOf, type Lookup } from './lookups.js';
import type { WordingOptions } from './options.js';
import { createOverride } from './overrides.js';

/** What a result or an error knows of how its issues were worded. A bare list knows nothing. */
export interface Origin {
  readonly options?: WordingOptions | undefined;
  readonly outline?: Outline | undefined;
  /** Those options made the issues. An error that an app builds from issues has only their language. */
  readonly isComplete?: boolean;
}

/**
 * Sets an issue's label and message. One that has a message keeps it, unless the options change its
 * words. The issues of a union's branch are never whole sentences.
 */
export type Word = (issue: Issue, isBranch: boolean) => void;

/** Gives the function that words the issues of one source. */
export type Wording = (origin: Origin) => Word;

function contextOf(options: WordingOptions): WordingContext {
  return {
    catalog: options.locale ?? en,
    timeZone: options.timeZone,
    pathStyle: options.pathStyle,
    labelOf: lookupOf<string>(options.labels),
    valueLabelsOf: lookupOf(options.valueLabels),
    controlOf: lookupOf(options.controls),
  };
}

function either<Entry>(first: Lookup<Entry> | undefined, second: Lookup<Entry> | undefined) {
  return first && second ? (path: Path) => first(path) ?? second(path) : (first ?? second);
}

/** A call's context, with its gaps filled from that in which the issues were first worded. */
function over(
  earlier: WordingContext,
  own: WordingContext,
  options: WordingOptions,
): WordingContext {
  return {
    catalog: options.locale ?? earlier.catalog,
    timeZone: own.timeZone ?? earlier.timeZone,
    pathStyle: own.pathStyle ?? earlier.pathStyle,
    labelOf: either(own.labelOf, earlier.labelOf),
    valueLabelsOf: either(own.valueLabelsOf, earlier.valueLabelsOf),
    controlOf: either(own.controlOf, earlier.controlOf),
  };
}

/** A sentence needs a label, so it asks for one as `labels: true` does. */
const labelsAll = (options?: WordingOptions) => options?.labels === true || !!options?.sentences;

/** An issue does not name its language. English is told by the first words of our own message. */
function readsAsEnglish(issue: Issue, context: WordingContext): boolean {
  const { sentence: _sentence, ...plain } = issue;
  return [context, contextOf({})].some((each) => {
    const opening = catalogMessage(plain, each).toLowerCase().split(' ', 2).join(' ');
    return issue.message.toLowerCase().includes(opening);
  });
}

/** Prepares the options that choose the words. */
export function createWording(options: WordingOptions, fromCatalog = catalogMessage): Wording {
  const { locale, timeZone, sentences } = options;
  const own = contextOf(options);
  const override = createOverride(options);

  /** Whether the call's options change the words of an issue that has a message already. */
  function isOutdated({ params, path }: Issue, isRelabelled: boolean): boolean {
    return (
      !!(locale ?? (timeZone && 'inclusive' in params)) ||
      !!(own.valueLabelsOf?.(path) ?? own.controlOf?.(path)) ||
      ((!!own.labelOf || isRelabelled) &&
        ['other', 'branches', 'by'].some((name) => name in params))
    );
  }

  /** Writes the catalog's message where there is none, or where the one that is there is outdated. */
  function write(
    issue: Issue,
    label: string | undefined,
    isBranch: boolean,
    context: WordingContext,
  ) {
    const { message, sentence: wasSentence = false } = issue;
    const isRelabelled = label !== issue.label;
    // A sentence would put a wrong key, which is input, in the message.
    const isSentence =
      (sentences ?? wasSentence) &&
      !isBranch &&
      !!label &&
      !issue.target &&
      issue.code !== 'unknown_key';
    const isReframed = isSentence !== wasSentence || (isSentence && isRelabelled);
    const isDue = !message || isReframed || isOutdated(issue, isRelabelled);
    // Where no language is known, English must not replace a server's German.
    const lacksLanguage = !!message && !locale && context.catalog === en;
    const stays = !isDue || (lacksLanguage && (issue.foreign ?? !readsAsEnglish(issue, context)));
    if (label && !(stays && wasSentence)) issue.label = label;
    if (stays) return;
    if (isSentence) issue.sentence = true;
    else if (wasSentence) delete issue.sentence;
    issue.message = fromCatalog(issue, context);
  }

  function word(issue: Issue, isBranch: boolean, context: WordingContext): void {
    const { path, sentence: wasSentence } = issue;
    // A label that came with the issue is better than one made from its key.
    const found =
      own.labelOf?.(path) ?? issue.label ?? (labelsAll(options) && context.labelOf?.(path));
    const label = found && isString(found) ? found : issue.label;
    if (!issue.authored) write(issue, label, isBranch, context);
    else if (label) issue.label = label;
    override?.(issue, context);
    if (!issue.authored) return;
    const wantsSentence = (sentences ?? wasSentence) && !isBranch;
    if (wantsSentence && label && hasLabel(issue.message, label)) issue.sentence = true;
    else if (issue.sentence) delete issue.sentence;
  }

  /** Only the catalog's messages have a hint in them. After an author's, it comes and goes here. */
  function wordWithHint(issue: Issue, context: WordingContext, earlier: WordingOptions = {}): void {
    const bare = withoutHint(issue, [earlier.locale ?? en, context.catalog]);
    const isWanted = options.hints ?? earlier.hints ?? (issue.authored && bare !== issue.message);
    if (issue.authored || options.hints === false) issue.message = bare;
    if (options.hints === false) {
      const { hint: _hint, actual: _actual, ...params }: Fields = issue.params;
      Object.assign(issue, { params });
    }
    word(issue, false, context);
    if (isWanted && issue.authored) issue.message = withHint(issue.message, issue, context.catalog);
  }

  return ({ options: earlier, outline }) => {
    let context = earlier ? over(contextOf(earlier), own, options) : own;
    if (labelsAll(options) || labelsAll(earlier)) {
      const labelOf = either(context.labelOf, (path) => defaultLabel(path, outline));
      context = { ...context, labelOf };
    }
    return (issue, isBranch) => {
      if (hasHint(issue) && !isBranch) wordWithHint(issue, context, earlier);
      else word(issue, isBranch, context);
    };
  };
}

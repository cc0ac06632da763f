import { en } from '../locales/en.js';
import type { PartialCatalog, Phrase } from '../model/catalog.js';
import { unique } from '../model/collections.js';
import { isNumber, isString, own, type Fields } from '../model/guards.js';
import type { Issue } from '../model/issue.js';
import type { WordingContext } from './context.js';
import { draftsOf } from './drafts.js';
import { withHint } from './hints.js';
import { numeralsOf } from './intl.js';
import { hasWord, isEnglish, pluralForm, say, showValue, withField, withNote } from './language.js';
import { valueName } from './nouns.js';
import { placeholdersOf } from './placeholders.js';
import { lacksFields } from './qualifier.js';
import type { Draft, Statement } from './statement.js';
import { fill } from './template.js';

const MAX_JOINED = 4;

function withoutCapital(message: string, { tag }: PartialCatalog): string {
  return message.replace(/^./u, (first) => first.toLocaleLowerCase(numeralsOf(tag).locales));
}

/** A message with its label, in the language's frame. Without one, the label is put before it. */
function asSentence(message: string, label: string, catalog: PartialCatalog): string {
  if (!hasWord(catalog, 'sentence')) return withField(catalog, label, message);
  return say(catalog, 'sentence', { label, message, predicate: withoutCapital(message, catalog) });
}

function render(
  [key, values = {}]: Statement,
  issue: Issue,
  context: WordingContext,
  isFirst: boolean,
) {
  const { catalog } = context;
  const whole = isFirst && issue.sentence && own<Phrase | undefined>(catalog.sentences, key);
  const phrase = whole || (own<Phrase | undefined>(catalog.messages, key) ?? '');
  const { min, max, length, count }: Fields = issue.params;
  const number = [...Object.values(values), min, max, length, count].find(isNumber);
  const template = pluralForm(phrase, catalog.tag, number);
  const valueOf = placeholdersOf(issue, context, values);

  const { note, example } = values;
  let message = withNote(catalog, fill(template, valueOf), note?.toString());
  if (isFirst && issue.sentence && !template.includes('{label}')) {
    message = asSentence(message, valueOf('label') ?? '', catalog);
  }
  return isString(example) && hasWord(catalog, 'example')
    ? say(catalog, 'example', { message, example })
    : message;
}

/** The best way to word an issue for which a catalog has every key. */
function bestDraft(issue: Issue, context: WordingContext): Draft | undefined {
  const messages: Fields | undefined = context.catalog.messages;
  return draftsOf(issue, context).find((draft) =>
    draft.every(([key]) => own(messages, key) !== undefined),
  );
}

/** 'Must be "auto", or must start with "#"', for a union whose branches each take one sentence. */
function oneOrAnother(union: Issue<'no_match'>, context: WordingContext): string | undefined {
  const { catalog } = context;
  const { branches } = union.params;
  if (!hasWord(catalog, 'orElse')) return undefined;
  const messages: string[] = [];
  let opening: string | undefined;
  for (const [only, ...rest] of branches) {
    if (only?.path.length !== union.path.length || only.authored || rest.length) return undefined;
    const [statement, second] = (only.code !== 'no_match' && bestDraft(only, context)) || [];
    if (!statement || second) return undefined;
    // The first branch opens the sentence, so it takes the label of the union.
    const { label, sentence } = union;
    opening ??= render(statement, { ...only, label, sentence } as Issue, context, true);
    messages.push(render(statement, only, context, false));
  }
  const others = unique(messages).slice(1);
  if (!opening || others.length >= MAX_JOINED) return undefined;
  return others.reduce(
    (message, next) =>
      say(catalog, 'orElse', { message, next, predicate: withoutCapital(next, catalog) }),
    opening,
  );
}

function bestMessage(issue: Issue, context: WordingContext): string | undefined {
  const draft = bestDraft(issue, context);
  const joined =
    issue.code === 'no_match' && draft?.[0]?.[0] === 'no_match' && oneOrAnother(issue, context);
  return (
    joined ||
    draft
      ?.map((statement, at) => render(statement, issue, context, !at))
      .reduce((message, next) => say(context.catalog, 'next', { message, next }))
  );
}

/** Adds what was probably meant, or the misspelt key that stands where a missing one should. */
function withSuggestion(message: string, issue: Issue, context: WordingContext): string {
  const { catalog } = context;
  const { code, params, path } = issue;
  // With one allowed value, the message has named it already.
  if (code === 'check_failed' || (code === 'invalid_value' && params.allowed.length < 2))
    return message;
  // A branch's hint is part of its message. Where the union does not quote that, it gives the hint.
  const isMerged = (inner: Issue) =>
    inner.path.length === path.length && !message.includes(`(${inner.message.slice(0, 200)}`);
  const inner = code === 'no_match' ? params.branches.flat() : [];
  const sources = [
    issue,
    ...(code === 'no_match' && lacksFields(issue) ? inner : inner.filter(isMerged)),
  ];
  const hint = (name: string) =>
    sources.map((each) => (each.params as Fields)[name]).find(isString);
  const [suggestion, found] = [hint('suggestion'), hint('found')];
  if (suggestion) {
    return say(catalog, 'suggestion', {
      message,
      suggestion: valueName(suggestion, path, context),
    });
  }
  return found && hasWord(catalog, 'found')
    ? say(catalog, 'found', { message, found: showValue(catalog, found) })
    : message;
}

/** The catalog's message for an issue: its most specific one, or English if it has none at all. */
export function catalogMessage(issue: Issue, context: WordingContext): string {
  // An English catalog keeps its own nouns and words around our messages.
  const english = () => ({
    ...en,
    ...(isEnglish(context.catalog) && { ...context.catalog, messages: en.messages }),
  });
  const message =
    bestMessage(issue, context) ?? bestMessage(issue, { ...context, catalog: english() }) ?? '';
  return withHint(withSuggestion(message, issue, context), issue, context.catalog);
}

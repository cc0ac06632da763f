import { en } from '../locales/en.js';
import type { PartialCatalog, Phrase } from '../model/catalog.js';
import { isNumber, isString, own, type Fields } from '../model/guards.js';
import type { Issue } from '../model/issue.js';
import { pluralForm, say, showValue } from './language.js';
import { expectation } from './nouns.js';
import { placeholder } from './placeholders.js';
import { fill } from './template.js';
import type { Voice } from './voice.js';

/** What narrows an issue's code down, as in `invalid_format.email` or `too_short.empty`. */
export function qualifierOf({ code, params }: Issue): string | undefined {
  if (code === 'check_failed') return isString(params.key) ? params.key : undefined;
  if (code === 'invalid_format') return params.format;
  if (code === 'invalid_type') return params.expected.length > 1 ? undefined : params.expected[0];
  if (code === 'too_short' && params.min === 1 && !params.unit) return 'empty';
  if (code === 'invalid_value' && params.allowed.length === 1 && params.allowed[0] === true) {
    return 'checked';
  }
  if (code === 'forbidden_value' && !params.forbidden?.length) return 'unnamed';
  if (code === 'no_match' && !params.branches.length) return 'unnamed';
  const { unit, inclusive }: Fields = params;
  return inclusive === false ? 'exclusive' : isString(unit) ? unit : undefined;
}

function phraseIn(catalog: PartialCatalog, key: string): Phrase | undefined {
  return own<Phrase | undefined>(catalog.messages, key);
}

function render(key: string, issue: Issue, voice: Voice, expected?: string): string {
  const { catalog } = voice;
  const phrase = phraseIn(catalog, key);
  if (phrase === undefined) return render(key, issue, { ...voice, catalog: en });
  const { min, max, length, count }: Fields = issue.params;
  const template = isString(phrase)
    ? phrase
    : pluralForm(phrase, catalog.tag, [min, max, length, count].find(isNumber));
  return fill(
    template,
    (name) => (name === 'expected' && expected) || placeholder(name, issue, voice),
  );
}

/** The catalog's message for an issue; English where the catalog has a gap. */
export function catalogMessage(issue: Issue, voice: Voice): string {
  const { catalog } = voice;
  const { code } = issue;
  const qualifier = qualifierOf(issue);
  const variant = qualifier && `${code}.${qualifier}`;
  if (variant && (phraseIn(catalog, variant) ?? phraseIn(en, variant)))
    return render(variant, issue, voice);

  if (code === 'invalid_type' || code === 'invalid_format' || code === 'no_match') {
    const expected = expectation(issue, catalog);
    if (expected) return render('invalid_type', issue, voice, expected);
  }
  const message = render(code === 'invalid_type' ? 'invalid_type.unnamed' : code, issue, voice);
  const { suggestion }: Fields = issue.params;
  return suggestion && code !== 'check_failed'
    ? say(catalog, 'suggestion', { message, suggestion: showValue(catalog, suggestion) })
    : message;
}

import { own } from '../model/guards.js';
import type { Issue } from '../model/issue.js';
import type { WordingContext } from './context.js';
import { valueKey } from './nouns.js';
import type { FieldControl } from './options.js';
import { placeholder } from './placeholders.js';
import { qualifierOf } from './qualifier.js';
import type { Draft, Statement } from './statement.js';

/** What to say of each kind of control when it was left alone. */
const WHEN_BLANK: Record<FieldControl['kind'], Statement> = {
  text: ['required.text'],
  date: ['required.text'],
  time: ['required.text'],
  select: ['required.choice'],
  radio: ['required.choice'],
  checkbox: ['invalid_value.checked'],
  checkboxes: ['too_few.choice', { min: 1 }],
  file: ['required.file'],
};

/** Names the options that are allowed, unless all are: then the person has chosen none. */
function choice(
  issue: Issue<'invalid_value'>,
  { options = {} }: FieldControl,
  context: WordingContext,
) {
  const allowed = issue.params.allowed.filter(
    (value) => value !== '' && own(options, valueKey(value)),
  );
  const offered = Object.keys(options).filter(Boolean);
  if (!allowed.length || allowed.length >= offered.length) return undefined;
  const narrowed = { ...issue, params: { allowed } };
  return ['invalid_value.choice', { allowed: placeholder('allowed', narrowed, context) }] as const;
}

function statementFor(
  issue: Issue,
  control: FieldControl,
  context: WordingContext,
): Statement | undefined {
  const { code, params } = issue;
  const { kind } = control;
  const blank = own(WHEN_BLANK, kind);
  const qualifier = qualifierOf(issue);
  if (code === 'required') return qualifier ? undefined : blank;
  if (code === 'too_short' && qualifier === 'empty') return blank;
  if (kind === 'text') return undefined;
  if (kind === 'date' || kind === 'time') {
    // A picker has its own notation, so an example in ISO 8601 would mislead.
    const isUnreadable = code === 'invalid_type' || code === 'invalid_format';
    return isUnreadable ? [`required.${kind}`] : undefined;
  }
  // Only typing can give a value of the wrong type, so any other control was left alone.
  if (code === 'invalid_type')
    return /^(?:null|undefined)$/.test(qualifier ?? '') ? undefined : blank;
  if (code === 'invalid_value') {
    if (kind === 'checkbox') return params.allowed.includes(false) ? undefined : blank;
    return choice(issue, control, context) ?? blank;
  }
  if (code === 'too_few' && params.min === 1) return blank;
  const isCount = code === 'too_few' || code === 'too_many' || code === 'wrong_count';
  return isCount ? [`${code}.${kind === 'file' ? kind : 'choice'}`] : undefined;
}

/** The words that fit a field's control, if it is known: "Select an option", "Choose a file". */
export function controlDrafts(issue: Issue, context: WordingContext): Draft[] {
  const control = !issue.target && context.controlOf?.(issue.path);
  const statement = control && statementFor(issue, control, context);
  return statement ? [[statement]] : [];
}

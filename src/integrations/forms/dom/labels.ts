import { memoize } from '../../../model/collections.js';
import type { Path } from '../../../model/path.js';
import { lookupOf } from '../../../wording/lookups.js';
import type { Labels } from '../../../wording/options.js';
import type { Control } from './controls.js';
import { fieldAt, type Field, type Fields } from './fields.js';

/** `NodeFilter.SHOW_TEXT`, which is no global where the DOM is simulated. */
const SHOW_TEXT = 4;
const NOT_THE_NAME =
  'select, textarea, button, output, script, style, [hidden], [aria-hidden="true"], [data-error-for], .plainfault-error';

/** The words of a label, without the controls inside it or the colon or asterisk after it. */
function textOf(label: Element | null | undefined): string {
  if (!label) return '';
  const words: string[] = [];
  const walker = label.ownerDocument.createTreeWalker(label, SHOW_TEXT);
  while (walker.nextNode()) {
    const skipped = walker.currentNode.parentElement?.closest(NOT_THE_NAME);
    if (!skipped || skipped.contains(label)) words.push(walker.currentNode.nodeValue ?? '');
  }
  return words
    .join('')
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/ ?[*:：](?: ?[*:：])?$/, '');
}

function ariaName(element: Element): string {
  const root = element.getRootNode() as Partial<Document>;
  const ids = element.getAttribute('aria-labelledby')?.split(' ') ?? [];
  const texts = ids.map((id) => textOf(root.getElementById?.(id)));
  return texts.join(' ').trim() || (element.getAttribute('aria-label') ?? '');
}

export function controlLabel(control: Control): string | undefined {
  return ariaName(control) || textOf(control.labels?.[0]) || undefined;
}

/** The fieldset, or the element with a group's role, around a field of several controls. */
export function groupOf({ controls, fieldset }: Field): Element | undefined {
  const [first] = controls;
  if (fieldset || (controls.length === 1 && first.type !== 'radio')) return fieldset;
  const group = first.closest('fieldset, [role="radiogroup"], [role="group"]');
  return group && controls.every((control) => group.contains(control)) ? group : undefined;
}

function fieldLabel(field: Field): string | undefined {
  const group = groupOf(field);
  if (group) return ariaName(group) || textOf(group.querySelector('legend')) || undefined;
  // The label of one option does not name the question.
  return field.controls.length > 1 ? undefined : controlLabel(field.controls[0]);
}

/** The caller's labels first, and then the form's own. */
export function formLabels(
  fields: Fields,
  labels?: Labels | boolean,
): (path: Path) => string | undefined {
  const given = lookupOf<string>(labels);
  const inForm = memoize(fieldLabel);
  return (path) => {
    const field = fieldAt(fields, path);
    return given?.(path) ?? (field && inForm(field));
  };
}

import type { PartialCatalog } from '../../../model/catalog.js';
import { isChoice, isControl, precedes } from './controls.js';
import { invalidate } from './custom-validity.js';
import {
  create,
  describe,
  freshId,
  languageOf,
  removal,
  setAttribute,
  type Undo,
} from './elements.js';
import type { Field } from './fields.js';
import { groupOf } from './labels.js';

/** Puts a field's text at the end of its own group, or after its last control and that one's label. */
function place(text: Element, field: Field): void {
  const group = groupOf(field);
  const members = new Set<Element>(field.controls);
  const inGroup = Array.from(group?.querySelectorAll('*') ?? []).filter(isControl);
  if (group && inGroup.every((control) => members.has(control))) {
    group.append(text);
    return;
  }
  const last = field.controls.at(-1) ?? field.controls[0];
  const label = last.labels?.[0];
  const isTrailing =
    isChoice(last) && label?.parentNode === last.parentNode && precedes(last, label);
  // Text inside a label would become part of the control's name.
  (last.closest('label') ?? (isTrailing ? label : last)).after(text);
}

/** Shows a field's messages, in its slot where the page has one, and marks its controls. */
export function markField(
  field: Field,
  messages: readonly string[],
  slot: Element | undefined,
  locale: PartialCatalog | undefined,
): Undo[] {
  const [first] = field.controls;
  const id = freshId(first);
  const lines = messages.map((message) => create(first, 'div', {}, [message]));
  const text = create(
    first,
    'div',
    { id, class: 'plainfault-error', ...languageOf(locale) },
    lines,
  );
  if (slot) slot.append(text);
  else place(text, field);

  const marks = field.controls.flatMap((control) => [
    invalidate(control, messages[0] ?? ''),
    setAttribute(control, 'aria-invalid', 'true'),
    describe(control, id),
  ]);
  return [removal(text), ...marks];
}

import { pathKey } from '../../../model/path.js';
import { readName } from '../form-data/names.js';
import { removal, type Undo } from './elements.js';
import { markField } from './inline.js';
import { entryOf, type Layout } from './layout.js';
import { createSummary } from './summary.js';

/** The page's own places for messages, by the key of the path that each names. */
function slotsOf(form: HTMLFormElement): Map<string, Element> {
  return new Map(
    Array.from(form.querySelectorAll('[data-error-for]'), (slot) => [
      pathKey(readName(slot.getAttribute('data-error-for') ?? '').path),
      slot,
    ]),
  );
}

/** A control that is out of sight refuses the focus, so the next one is tried. */
function focusFirst(candidates: readonly HTMLElement[]): void {
  candidates.some((element) => {
    element.focus();
    return (element.getRootNode() as Partial<Document>).activeElement === element;
  });
}

/** Puts a layout on the page. Only news is announced and takes the focus; a correction does not. */
export function draw(form: HTMLFormElement, layout: Layout, isNews: boolean): Undo {
  const { marked, lines, holder, options } = layout;
  const slots = slotsOf(form);
  const undos = marked.map(([field, messages]) =>
    markField(field, messages, slots.get(field.key), options.locale),
  );
  const stops: HTMLElement[] = marked.map(([field]) => entryOf(field));

  if (lines.length) {
    const [summary, ids] = createSummary(form, lines, options);
    if (isNews) summary.setAttribute('role', 'alert');
    // Not `form.prepend`, which an input of that name would hide.
    if (holder) holder.append(summary);
    else form.insertAdjacentElement('afterbegin', summary);
    undos.push([removal(summary), ...ids]);
    stops.push(summary);
  }
  if (isNews && options.focus !== false) focusFirst(stops);

  // Backwards, since a control in a fieldset may be marked twice.
  return () => {
    for (const undo of undos.flat().reverse()) undo();
  };
}

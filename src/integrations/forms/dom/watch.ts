import { elementsOf } from './controls.js';
import type { Undo } from './elements.js';

type Listener = (event: Event) => void;

/** Listens for edits to a form's controls, also those tied to it from outside, and for its reset. */
export function watch(form: HTMLFormElement, onEdit: Listener, onReset: Listener): Undo {
  // Controls outside the form send their events past it, so their common root listens instead.
  const isScattered = elementsOf(form).some((element) => element.closest('form') !== form);
  const root = isScattered ? form.getRootNode() : form;
  const edit: Listener = (event) => {
    if (!isScattered || Reflect.get(event.target ?? {}, 'form') === form) onEdit(event);
  };
  const reset: Listener = (event) => {
    if (!event.defaultPrevented) onReset(event);
  };
  root.addEventListener('input', edit);
  root.addEventListener('change', edit);
  form.addEventListener('reset', reset);
  return () => {
    root.removeEventListener('input', edit);
    root.removeEventListener('change', edit);
    form.removeEventListener('reset', reset);
  };
}

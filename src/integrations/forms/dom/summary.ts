import { en } from '../../../locales/en.js';
import { say } from '../../../wording/language.js';
import type { Control } from './controls.js';
import { create, freshId, languageOf, setAttribute, type Undo } from './elements.js';
import type { Line } from './lines.js';
import type { ShowErrorsOptions } from './options.js';

function linkTo(control: Control, text: string, undos: Undo[]): HTMLElement {
  if (!control.id) undos.push(setAttribute(control, 'id', freshId(control)));
  const link = create(control, 'a', { href: `#${control.id}` }, [text]);
  // Following the link would change the address, and scroll the label out of sight.
  link.addEventListener('click', (event) => {
    event.preventDefault();
    control.focus();
  });
  return link;
}

/** The summary's element, not yet on the page, and what takes back the ids that its links needed. */
export function createSummary(
  form: HTMLFormElement,
  lines: readonly Line[],
  { locale }: ShowErrorsOptions,
): [summary: HTMLElement, undos: Undo[]] {
  const undos: Undo[] = [];
  const items = lines.map(({ text, control }) =>
    create(form, 'li', {}, [control ? linkTo(control, text, undos) : text]),
  );
  const summary = create(
    form,
    'div',
    { class: 'plainfault-summary', tabindex: '-1', ...languageOf(locale) },
    [create(form, 'h2', {}, [say(locale ?? en, 'title')]), create(form, 'ul', {}, items)],
  );
  return [summary, undos];
}

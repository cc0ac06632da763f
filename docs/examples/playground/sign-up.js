import { parseFormData } from 'plainfault/action';

/** The form as typed data, since not every validator can turn text into a number. */
export function readForm(form) {
  const { age, terms, ...texts } = parseFormData(new FormData(form), { omitEmpty: true });
  return { ...texts, ...(age && { age: Number(age) }), terms: !!terms };
}

/** Puts what it can of any value into the form. */
export function fillForm(form, value) {
  for (const input of form.querySelectorAll('input')) {
    const member = value?.[input.name];
    if (input.type === 'radio') input.checked = member === input.value;
    else if (input.type === 'checkbox') input.checked = member === true;
    else input.value = typeof member === 'object' ? '' : (member ?? '');
  }
}

export function translateForm(form, { tag, dir = 'ltr' }, labels) {
  Object.assign(form, { lang: tag, dir });
  for (const label of form.querySelectorAll('[data-label]')) {
    label.textContent = labels[label.dataset.label];
  }
}

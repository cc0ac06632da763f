import { parseFormData } from 'plainfault/action';

/** The order that the page starts with. It has five mistakes. */
export const EXAMPLE = {
  name: 'Alex Kim',
  email: 'alex.example.com',
  postcode: '10115',
  items: [
    { product: 'Poster', qty: 2 },
    { product: 'Sticker', qty: 0 },
  ],
  artwork: 'logo.png',
  delivery: 'express',
  days: ['tue'],
  from: '2030-03-04',
  until: '2030-03-15',
  password: 'tangerine-submarine',
  confirm: 'tangerine-sub',
  terms: true,
};

/** The form as JSON, since not every validator can turn text into a number, or check a file. */
export function readForm(form) {
  const order = parseFormData(new FormData(form), { omitEmpty: true, arrays: ['days'] });
  const items = (order.items ?? [{}]).map(({ qty, ...item } = {}) => ({
    ...item,
    ...(qty && { qty: Number(qty) }),
  }));
  return {
    ...order,
    items,
    ...(order.artwork && { artwork: order.artwork.name }),
    terms: !!order.terms,
  };
}

function filesNamed(name) {
  const transfer = new DataTransfer();
  if (typeof name === 'string') transfer.items.add(new File([name], name));
  return transfer.files;
}

/** Puts what it can of any value into the form. */
export function fillForm(form, value) {
  for (const control of form.querySelectorAll('input, select')) {
    const member = control.name.match(/\w+/g).reduce((parent, key) => parent?.[key], value);
    if (control.type === 'file') control.files = filesNamed(member);
    else if (control.type === 'radio' || control.type === 'checkbox') {
      control.checked = member === true || [member].flat().includes(control.value);
    } else control.value = typeof member === 'object' ? '' : (member ?? '');
  }
}

import { bindForm, showErrors } from 'plainfault/zod';
import { locale, send, wording } from './checkout/page.js';
import { checkout } from './checkout/schema.js';
import { translate } from './checkout/words.js';

const form = document.querySelector('form');
translate(form, locale);

// The page itself has the labels and the names of the options.
const { sentences, messages } = wording;

bindForm(form, {
  schema: checkout,
  omitEmpty: true,
  summary: true,
  locale,
  sentences,
  messages,
  async onSubmit(order) {
    const errors = await send(order);
    if (errors) showErrors(form, errors);
    else document.querySelector('output').value = 'Ordered';
  },
});

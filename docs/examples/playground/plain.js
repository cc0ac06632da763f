import { bindForm, showErrors } from 'plainfault/zod';
import { onLanguage, send } from './checkout/page.js';
import { checkout } from './checkout/schema.js';
import { translate } from './checkout/words.js';

const form = document.querySelector('form');
const ordered = document.querySelector('output span');

const binding = bindForm(form, {
  schema: checkout,
  omitEmpty: true,
  summary: true,
  async onSubmit() {
    const answer = await send(form);
    showErrors(form, answer.issues());
    form.hidden = answer.ok;
    ordered.hidden = !answer.ok;
  },
});

onLanguage((words, wording) => {
  translate(form, wording.locale);
  ordered.textContent = words.ordered;
  void binding.update(wording);
});

import { negotiateLocale } from 'plainfault';
import { bindForm, showErrors } from 'plainfault/dom';
import { ar } from 'plainfault/locales/ar';
import { de } from 'plainfault/locales/de';
import * as z from 'zod';

const form = document.querySelector('form');
const query = new URLSearchParams(location.search);

const schema = z.object({
  days: z.array(z.string()).min(1),
  topics: z.array(z.string()).min(1),
  photo: z.file().mime('image/png').optional(),
});

async function onSubmit() {
  const response = await fetch('/api', { method: 'POST', body: new FormData(form) });
  showErrors(form, await response.json());
}

const binding = bindForm(form, {
  locale: negotiateLocale(document.documentElement.lang, [ar, de]),
  summary: true,
  schema: query.has('schema') ? schema : undefined,
  onSubmit: query.has('api') ? onSubmit : undefined,
});

window.speakGerman = () => binding.update({ locale: de });
window.unbind = binding.unbind;

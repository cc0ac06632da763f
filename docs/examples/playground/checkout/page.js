import { ar } from 'plainfault/locales/ar';
import { de } from 'plainfault/locales/de';
import { createIssue, fromBody, negotiateLocale } from 'plainfault/zod';
import { wordingIn } from './wording.js';
import { wordsIn } from './words.js';

/** What only the whole checkouts say. The translations are model-written. */
const WORDS = {
  en: {
    ordered: 'Ordered',
    stock: 'Stock',
    changed: 'Has changed since you began this order',
    failed: 'The order could not be sent. Check your connection and try again.',
  },
  de: {
    ordered: 'Bestellt',
    stock: 'Bestand',
    changed: 'Hat sich seit Beginn dieser Bestellung geändert',
    failed:
      'Die Bestellung konnte nicht gesendet werden. Prüfen Sie Ihre Verbindung und versuchen Sie es erneut.',
  },
  ar: {
    ordered: 'تم الطلب',
    stock: 'المخزون',
    changed: 'تغيّر منذ أن بدأت هذا الطلب',
    failed: 'تعذّر إرسال الطلب. تحقق من اتصالك وحاول مرة أخرى.',
  },
};

/** Calls `show` with a language's words and wording options, now and whenever another is chosen. */
export function onLanguage(show) {
  function choose(asked) {
    const locale = negotiateLocale(asked, [de, ar]);
    const words = { ...wordsIn(locale.tag), ...WORDS[locale.tag.split('-')[0]] };
    const messages = { 'stock changed': words.changed, 'not sent': words.failed };
    show(words, wordingIn(locale, words, { sentences: true, messages }));
  }
  choose(new URLSearchParams(location.search).get('lang'));
  for (const button of document.querySelectorAll('nav button')) {
    button.addEventListener('click', () => {
      history.replaceState(null, '', `?lang=${button.value}`);
      choose(button.value);
    });
  }
}

/** What a form holds at a path, whether the control is named `a[0].b` or `a.0.b`. */
function valueAt(data, path) {
  const entries = [...data].filter(([name]) => name.match(/\w+/g).join() === path.join());
  return JSON.stringify(entries);
}

/** Sends a form as form data, since JSON cannot hold a file. */
export async function send(form) {
  const body = new FormData(form);
  let issues = [createIssue({ path: [], message: 'not sent' })];
  try {
    const response = await fetch('/orders', { method: 'POST', body });
    if (response.ok) return { ok: true, issues: () => [] };
    if (response.status === 400) issues = fromBody(await response.json());
  } catch {
    // No answer, or one that is not the shop's: the order counts as not sent.
  }
  // A refusal says nothing of a field that was edited after the form was sent.
  const stands = ({ path }) => valueAt(body, path) === valueAt(new FormData(form), path);
  return { ok: false, issues: () => issues.filter(stands) };
}

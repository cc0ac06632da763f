import * as catalogs from 'catalogs';
import { showErrors } from 'plainfault/dom';
import { wordingIn } from './checkout/wording.js';
import { translate, wordsIn } from './checkout/words.js';
import { showCode, toJson } from './code.js';
import { OUTPUTS } from './outputs.js';
import { EXAMPLE, fillForm, readForm } from './order.js';
import { CAVEATS, loadValidator, VALIDATORS } from './validators.js';

const $ = (id) => document.getElementById(id);
const [form, editor] = [$('checkout'), $('json')];
const locales = new Map(Object.values(catalogs).map((catalog) => [catalog.tag, catalog]));

let validator;
/** What is checked. It is undefined while the JSON cannot be read. */
let input;

const cards = OUTPUTS.map(([name, purpose, format]) => {
  const card = $('card').content.firstElementChild.cloneNode(true);
  card.id = name;
  card.querySelector('h3').textContent = name;
  card.querySelector('p').textContent = purpose;
  $('outputs').append(card);
  return [card.querySelector('pre'), format];
});

function showOutput(element, output, { tag, dir = 'ltr' }) {
  const isText = typeof output === 'string';
  Object.assign(element, { lang: tag, dir: isText ? dir : 'ltr' });
  element.classList.toggle('text', isText);
  if (isText) element.textContent = output;
  else showCode(element, toJson(output));
}

/** Only issues have outputs, so any other status hides them. */
function showStatus(text, issues = []) {
  $('status').textContent = text;
  $('status').classList.toggle('valid', text === 'Valid');
  $('outputs').hidden = !issues.length;
}

function render() {
  if (!validator) return;
  const locale = locales.get($('language').value);
  translate(form, locale);
  if (input === undefined) return showStatus('Not JSON');

  const options = wordingIn(locale, wordsIn(locale.tag));
  const issues = validator.issuesOf(input, options);
  showErrors(form, issues, { ...options, focus: false });
  for (const [element, format] of cards) showOutput(element, format(issues, options), locale);
  showStatus(['Valid', '1 issue'][issues.length] ?? `${issues.length} issues`, issues);
}

async function chooseValidator() {
  const id = $('validator').value;
  const loaded = await loadValidator(id).catch(() => undefined);
  if (id !== $('validator').value) return;
  validator = loaded;
  if (!loaded) showStatus(`${VALIDATORS[id]} did not load. Reload the page.`);
  render();
  showCode($('schema'), loaded?.source ?? '');
  $('schema-note').textContent = VALIDATORS[id];
  $('caveat').textContent = CAVEATS[id] ?? '';
}

function showSyntaxError(message) {
  $('json-error').textContent = message;
  editor.setAttribute('aria-invalid', String(!!message));
}

function takeForm() {
  input = readForm(form);
  editor.value = toJson(input);
  showSyntaxError('');
  render();
}

function takeJson() {
  try {
    input = JSON.parse(editor.value);
    fillForm(form, input);
    showSyntaxError('');
  } catch (error) {
    input = undefined;
    showSyntaxError(error.message);
  }
  render();
}

const nameOf = (tag) =>
  new Intl.DisplayNames('en', { type: 'language', languageDisplay: 'standard' }).of(tag);
const byName = (a, b) => a.text.localeCompare(b.text);
$('language').append(
  ...[...locales.keys()].map((tag) => new Option(nameOf(tag), tag)).sort(byName),
);
$('language').value = 'en';
$('validator').append(...Object.entries(VALIDATORS).map(([id, name]) => new Option(name, id)));

$('validator').addEventListener('change', chooseValidator);
$('language').addEventListener('change', render);
$('mode').addEventListener('change', ({ target }) => {
  form.hidden = target.value !== 'form';
  $('editor').hidden = !form.hidden;
  // The form still holds the last JSON that could be read.
  if (input === undefined) takeForm();
});
editor.addEventListener('input', takeJson);
form.addEventListener('input', takeForm);

fillForm(form, EXAMPLE);
takeForm();
await chooseValidator();

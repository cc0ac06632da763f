import * as catalogs from 'catalogs';
import { showErrors } from 'plainfault/dom';
import { wordingIn } from './checkout/wording.js';
import { translate } from './checkout/words.js';
import { showCode, toJson } from './code.js';
import { OUTPUTS } from './outputs.js';
import { EXAMPLE, fillForm, readForm } from './order.js';
import { loadValidator, VALIDATORS } from './validators.js';

const $ = (id) => document.getElementById(id);
const [form, editor] = [$('checkout'), $('json')];
const locales = new Map(Object.values(catalogs).map((catalog) => [catalog.tag, catalog]));

let validator;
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

function render() {
  if (!validator) return;
  const locale = locales.get($('language').value);
  const options = wordingIn(locale);
  const issues = validator.issuesOf(input, options);

  translate(form, locale);
  showErrors(form, issues, { ...options, focus: false });
  for (const [element, format] of cards) showOutput(element, format(issues, options), locale);
  $('status').textContent = ['Valid', '1 issue'][issues.length] ?? `${issues.length} issues`;
  $('status').classList.toggle('valid', !issues.length);
}

async function chooseValidator() {
  const id = $('validator').value;
  const loaded = await loadValidator(id);
  if (id !== $('validator').value) return;
  validator = loaded;
  render();
  showCode($('schema'), loaded.source);
  $('schema-note').textContent = VALIDATORS[id];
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
  } catch (error) {
    return showSyntaxError(error.message);
  }
  fillForm(form, input);
  showSyntaxError('');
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
});
editor.addEventListener('input', takeJson);
form.addEventListener('input', takeForm);

fillForm(form, EXAMPLE);
takeForm();
await chooseValidator();

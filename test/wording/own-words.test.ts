// An app's message for a code keeps its place when the library has a finer one.
import { createInstance } from 'i18next';
import { createIssue, defineCatalog, toMessage, type IssueCode, type IssueInit } from 'plainfault';
import { fromI18next } from 'plainfault/i18next';
import { en } from 'plainfault/locales/en';
import { fr } from 'plainfault/locales/fr';
import { expect, test } from 'vitest';

const path: string[] = [];
const decimals: IssueInit<IssueCode> = { path, code: 'not_multiple', params: { divisor: 0.01 } };

test.each<[string, IssueInit<IssueCode>]>([
  ['required', { path, code: 'required', params: { other: ['a'] } }],
  ['not_multiple', decimals],
  ['pattern_mismatch', { path, code: 'pattern_mismatch', params: { pattern: '^\\d{5}$' } }],
  ['invalid_format', { path, code: 'invalid_format', params: { format: 'jwt' } }],
  ['invalid_type', { path, code: 'invalid_format', params: { format: 'url', hosts: ['a.test'] } }],
  ['too_early', { path, code: 'too_early', params: { min: '2030-12-31', inclusive: true } }],
])('a catalog that changes %s words its finer cases with it', (key, issue) => {
  for (const base of [en, fr]) {
    const locale = defineCatalog(base, { messages: { [key]: 'Mine' } });
    expect(toMessage([createIssue(issue)], { locale })).toBe('Mine');
  }
});

test('a catalog keeps the finer messages that it gives, and those that mean something else', () => {
  const locale = defineCatalog(en, {
    messages: { not_multiple: 'Mine', 'not_multiple.decimals': 'Cents', too_small: 'Mine' },
  });
  const above = createIssue({ path, code: 'too_small', params: { min: 0, inclusive: false } });
  expect(toMessage([createIssue(decimals), above], { locale })).toBe('Cents; Must be more than 0');
});

test('the message for `invalid` words a rule whose own code has none', () => {
  const said = (validation: Record<string, string>) => {
    const i18n = createInstance();
    void i18n.init({ lng: 'en', resources: { en: { translation: { validation } } } });
    const issues = [createIssue({ path, code: 'forbidden_content', params: { values: ['a'] } })];
    return [toMessage(issues, { messages: validation }), toMessage(issues, fromI18next(i18n.t))];
  };
  expect(said({ invalid: 'General' })).toEqual(['General', 'General']);
  expect(said({ invalid: 'General', forbidden_content: 'Own' })).toEqual(['Own', 'Own']);
});

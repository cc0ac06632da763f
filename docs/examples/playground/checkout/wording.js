import { createIssue, toIssues } from 'plainfault/zod';
import { COUNTRIES, wordsIn } from './words.js';

/** The schemas' own checks give a short key as their message. Each stands for one of these issues. */
const CHECKS = {
  mismatch: { path: 'confirm', code: 'must_match', params: { other: ['password'] } },
  'too early': {
    path: 'until',
    code: 'must_be_greater',
    params: { other: ['from'], inclusive: true, measure: 'date' },
  },
};

/** The options that word the checkout's issues in a catalog's language. */
export function wordingIn(locale, more) {
  const words = wordsIn(locale.tag);
  const named = (values) => Object.fromEntries(values.map((value) => [value, words[value]]));
  const options = {
    locale,
    labels: (path) => words[path.findLast((step) => typeof step === 'string')],
    valueLabels: { country: named(COUNTRIES), delivery: named(['standard', 'express']) },
    ...more,
  };
  const messages = Object.entries(CHECKS).map(([key, init]) => [
    key,
    toIssues([createIssue(init)], options)[0].message,
  ]);
  return { ...options, messages: Object.fromEntries(messages) };
}

import { createIssue, toIssues } from 'plainfault/zod';

/** The schemas' own checks give a short key as their message. Each stands for one of these issues. */
const CHECKS = {
  fraction: { path: 'qty', code: 'not_integer' },
  mismatch: { path: 'confirm', code: 'must_match', params: { other: ['password'] } },
  'too early': {
    path: 'until',
    code: 'must_be_greater',
    params: { other: ['from'], inclusive: true, measure: 'date' },
  },
};

/** The options that word the checkout's issues in a catalog's language. */
export function wordingIn(locale, words, more) {
  const options = {
    locale,
    labels: (path) => words[path.findLast((step) => typeof step === 'string')],
    ...more,
  };
  const messages = Object.entries(CHECKS).map(([key, init]) => [
    key,
    toIssues([createIssue(init)], options)[0].message,
  ]);
  return { ...options, messages: { ...options.messages, ...Object.fromEntries(messages) } };
}

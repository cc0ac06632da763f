import { isString } from '../../model/guards.js';
import type { ValibotIssue } from './errors.js';

/** Whether Valibot or one of its translations wrote the message, and not the schema's author. */
export function isDefaultMessage(issue: ValibotIssue): boolean {
  const { message, received, lang, written } = issue;
  if (written || !isString(received)) return written === 'default';
  const expected = isString(issue.expected) ? issue.expected : '';
  const tail = expected ? `: Expected ${expected} but received ` : ': Received ';
  if (message.startsWith('Invalid ') && message.endsWith(tail + received)) return true;
  // Another version may word it differently, and would then pass for an author who quotes the value.
  const start = message.endsWith(received) && message.slice(0, -received.length);
  if (start && /^Invalid [\w -]+: [A-Z]\S*(?: .*)? $/s.test(start) && start.includes(expected))
    return true;
  // A translation has the same parts: a label, a colon, and what was expected and received.
  return (
    isString(lang) &&
    /[:：]/.test(message) &&
    message.includes(received) &&
    (received.length > 2 || message.includes(expected))
  );
}

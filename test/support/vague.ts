import type { Issue } from 'plainfault';
import { en } from 'plainfault/locales/en';

const GENERAL_WORDS: readonly unknown[] = [
  en.messages.invalid,
  en.messages.invalid_format,
  en.messages.pattern_mismatch,
  en.messages.check_failed,
  en.messages['invalid_type.unnamed'],
  en.messages['forbidden_value.unnamed'],
  en.messages['no_match.unnamed'],
];

/** Whether an English message could stand for any rule, and so tells nobody what to type. */
export function isVague({ message }: Issue): boolean {
  return GENERAL_WORDS.includes(message);
}

import { en } from '../locales/en.js';
import type { Catalog } from '../model/catalog.js';

/** English for a JSON or YAML file: the usual words, but for those that fit only a form. */
export const configCatalog: Catalog = {
  ...en,
  messages: {
    ...en.messages,
    'invalid_type.null': 'Must be null',
    'invalid_value.checked': 'Must be true',
    'pattern_mismatch.regex': 'Must match the pattern {regex}',
    'pattern_mismatch.not_regex': 'Must not match the pattern {regex}',
  },
  types: { ...en.types, object: 'an object' },
};

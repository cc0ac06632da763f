import { limits } from '../limits.js';
import { but, inField, inside, type Difference, type Mistake } from '../mistake.js';
import { text, type Format } from '../spec.js';

const badFormat = (format: Format, message: string, ...differences: Difference[]) =>
  inField(
    `a bad ${format}`,
    text({ format }),
    'X',
    ['invalid_format', { format }, message],
    ...differences,
  );

const ANY_DATETIME = [
  'invalid_format',
  { format: 'datetime' },
  'Must be a date and time, like 2030-12-31T14:30:00Z',
] as const;

// prettier-ignore
export const texts: Mistake[] = [
  inField('short text', text({ minLength: 3 }), 'a', ['too_short', { min: 3 }, 'Must be at least 3 characters']),
  inField('empty text', text({ minLength: 1 }), '', ['too_short', { min: 1 }, 'Must not be empty']),
  inField('empty text with a longer minimum', text({ minLength: 3 }), '', ['too_short', { min: 3 }, 'Must be at least 3 characters'],
    but(limits.emptyInJoi, ['too_short', { min: 1 }, 'Must not be empty'])),
  inField('long text', text({ maxLength: 1 }), 'ab', ['too_long', { max: 1 }, 'Must be at most 1 character']),
  inField('text of the wrong length', text({ length: 2 }), 'a', ['wrong_length', { length: 2 }, 'Must be exactly 2 characters'],
    but(limits.exactLength, ['too_short', { min: 2 }, 'Must be at least 2 characters'])),
  badFormat('email', 'Must be an email address'),
  badFormat('url', 'Must be a URL',
    but(limits.formatVariants, ['invalid_format', { format: 'url', protocols: ['http', 'https', 'ftp'] }, 'Must be a URL that starts with http://, https://, or ftp://'], ['class-validator'])),
  badFormat('uuid', 'Must be a UUID'),
  badFormat('date', 'Must be a date, like 2030-12-31'),
  inField('a bad datetime', text({ format: 'datetime' }), 'X', ['invalid_format', { format: 'datetime', zone: 'utc' }, 'Must be a date and time in UTC, like 2030-12-31T14:30:00Z'],
    but(limits.detailsInZod3, ANY_DATETIME),
    but(limits.formatVariants, ANY_DATETIME, ['ArkType 3', 'ArkType 2', 'Joi', 'class-validator']),
    but(limits.formatVariants, ['invalid_format', { format: 'datetime', zone: 'offset' }, 'Must be a date and time with a time zone, like 2030-12-31T14:30:00+01:00'], ['Valibot', 'Ajv', 'TypeBox 1', 'TypeBox 0.34', '@cfworker/json-schema'])),
  badFormat('ipv4', 'Must be an IPv4 address',
    but(limits.detailsInZod3, ['invalid_format', { format: 'ip' }, 'Must be an IP address'])),
  badFormat('ulid', 'Must be in ULID format'),
  badFormat('lowercase', 'Must be in lower case'),
  inField('text against a pattern', text({ pattern: /^\d+$/ }), 'x', ['pattern_mismatch', { pattern: '^\\d+$' }, 'Must contain only digits'],
    but(limits.detailsInZod3, ['pattern_mismatch', {}, 'Must be in the right format'])),
  inField('a missing prefix', text({ prefix: 'a' }), 'x', ['missing_prefix', { prefix: 'a' }, 'Must start with "a"']),
  inField('a missing suffix', text({ suffix: 'a' }), 'x', ['missing_suffix', { suffix: 'a' }, 'Must end with "a"']),
  inField('a missing substring', text({ substring: 'a' }), 'x', ['missing_substring', { substring: 'a' }, 'Must contain "a"']),
  inside('two failed checks on one text', text({ minLength: 3, pattern: /^a/ }), 'x', [
    ['field', 'too_short', { min: 3 }, 'Must be at least 3 characters'],
    ['field', 'pattern_mismatch', { pattern: '^a' }, 'Must start with "a"'],
  ],
    { limit: limits.detailsInZod3, gives: [['field', 'too_short', { min: 3 }, 'Must be at least 3 characters'], ['field', 'pattern_mismatch', {}, 'Must be in the right format']] },
    { limit: limits.firstFilter, gives: [['field', 'too_short', { min: 3 }, 'Must be at least 3 characters']] }),
];

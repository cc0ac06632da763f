// Zod gives all variants of a format one name. What tells them apart is in the issue's pattern,
// or in the definition of the check, which the runner adds as `check`.

import { tableOf } from '../../model/collections.js';
import type { FindingRule } from '../../model/finding.js';
import { fieldsOf, isString } from '../../model/guards.js';
import type { FormatVariant } from '../../model/issue.js';
import { formatRule, patternRule } from '../shared/checks.js';
import { dateTimeVariant, jwtVariant, timeVariant, type ZodIssue } from '../shared/zod-family.js';

type Reader = (pattern: string) => FormatVariant;

const NAMES = /* @__PURE__ */ tableOf({ guid: 'uuid', e164: 'phone', json_string: 'json' });
const NANO_ID = 'V1StGXR8_Z5jdHi6B-myT';

function precisionIn(pattern: string): number | undefined {
  const fraction = /\\\.\\d(?:\+|\{(\d+))/.exec(pattern);
  if (fraction) return fraction[1] ? Number(fraction[1]) : undefined;
  return pattern.includes('\\d:[0-5]') ? 0 : -1;
}

/** The words that a pattern such as `^(https?|ftp)$` stands for; none if it says more than that. */
function wordsIn(pattern: unknown): string[] {
  const words = String(pattern)
    .replace(/^\^?(?:\((?:\?:)?(.*)\)|(.*?))\$?$/, '$1$2')
    .split('|')
    .flatMap((word) => {
      const [, stem = '', letter, letters] = /^(\w+)(?:(\w)|\((?:\?:)?(\w+)\))\?$/.exec(word) ?? [];
      return stem ? [stem, stem + (letter ?? letters ?? '')] : word;
    });
  const arePlain = isString(pattern) && words.every((word) => /^(?:[\w-]|\\[.+])+$/.test(word));
  return arePlain ? words.map((word) => word.replaceAll('\\', '')) : [];
}

function urlRule({ note, pattern, check }: ZodIssue): FindingRule {
  // Zod's own pattern for a host asks for no more than a domain name.
  if (note === 'Invalid hostname' && String(pattern).endsWith('{2,63}$'))
    return formatRule('url', { example: 'https://example.com' });
  const { source } = fieldsOf(fieldsOf(check).protocol);
  const words = wordsIn(note === 'Invalid URL format' ? 'https?' : (pattern ?? source));
  if (words.length)
    return formatRule('url', note === 'Invalid hostname' ? { hosts: words } : { protocols: words });
  // With a pattern, the text is a URL already, and so must not be asked to be one.
  return pattern ? patternRule(undefined) : formatRule('url');
}

const VARIANTS = /* @__PURE__ */ tableOf<Reader>({
  datetime: (pattern) =>
    dateTimeVariant({
      offset: pattern.includes('[+-]'),
      local: /Z\|[|)]|\)\|\(\?:\[01\]/.test(pattern),
      precision: precisionIn(pattern),
    }),
  time: (pattern) => timeVariant({ precision: precisionIn(pattern) }),
  uuid(pattern) {
    const version = /\{4\}-(\d)\[/.exec(pattern)?.[1];
    return version ? { versions: [Number(version)] } : {};
  },
  mac(pattern) {
    const delimiter = /\{2\}\\?(.?)\)/.exec(pattern)?.[1] ?? ':';
    return delimiter === ':' ? {} : { example: '00 1A 2B 3C 4D 5E'.split(' ').join(delimiter) };
  },
  nanoid(pattern) {
    const length = Number(/\{(\d\d?)\}/.exec(pattern)?.[1]);
    return length && length !== NANO_ID.length
      ? { example: NANO_ID.repeat(5).slice(0, length) }
      : {};
  },
});

export function namedFormatRule(issue: ZodIssue): FindingRule {
  const { pattern, check } = issue;
  const format = String(issue.format);
  if (format === 'url') return urlRule(issue);
  if (format === 'jwt') return formatRule(format, jwtVariant(fieldsOf(check)));
  const variant = isString(pattern) ? VARIANTS.get(format)?.(pattern) : undefined;
  return formatRule(NAMES.get(format) ?? format, variant);
}

import type { FindingRule } from '../../model/finding.js';
import { isString, own } from '../../model/guards.js';
import { bareRule, wrongType } from '../../model/rules.js';
import { formatRule } from '../shared/checks.js';
import type { ArkIssue } from './errors.js';

/** ArkType 2 does not name a keyword, so it is known by its description. */
const DESCRIBED: Record<string, string> = {
  'an email address': 'email',
  'a URL string': 'url',
  'a UUID': 'uuid',
  'a parsable date': 'date',
  'an ISO 8601 (YYYY-MM-DDTHH:mm:ss.sssZ) date': 'datetime',
  'an IP address': 'ip',
  'an IPv4 address': 'ipv4',
  'an IPv6 address': 'ipv6',
  'a JSON string': 'json',
  'a credit card number': 'credit_card',
  'a well-formed integer string': 'integer',
  'a well-formed numeric string': 'numeric',
  'base64-encoded': 'base64',
  'hex characters only': 'hex',
  'only digits 0-9': 'digits',
  'only letters and digits 0-9': 'alphanumeric',
  'only lowercase letters': 'lowercase',
  'only uppercase letters': 'uppercase',
  trimmed: 'trimmed',
};

const RENAMED: Record<string, string> = {
  'base64.url': 'base64url',
  creditCard: 'credit_card',
  'date.iso': 'datetime',
  'ip.v4': 'ipv4',
  'ip.v6': 'ipv6',
  lower: 'lowercase',
  upper: 'uppercase',
  trim: 'trimmed',
};

function formatOf({ meta, expected }: ArkIssue): string | undefined {
  if (!isString(meta?.keyword)) return own(DESCRIBED, expected.replace(/(?<=ID)v\d$/, ''));
  const name = meta.keyword.replace(/^string\.|\.(?:parse|preformatted)$/g, '');
  return own(RENAMED, name) ?? name.split('.')[0];
}

/** The rule of a built-in keyword such as `string.email`, which fails as a pattern or predicate. */
export function keywordRule(issue: ArkIssue): FindingRule | undefined {
  const format = formatOf(issue);
  if (format === 'integer') return bareRule('not_integer');
  if (format === 'numeric') return wrongType(['number']);
  return format ? formatRule(format) : undefined;
}

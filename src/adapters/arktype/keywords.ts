import type { FindingRule } from '../../model/finding.js';
import { isString, own } from '../../model/guards.js';
import { bareRule, wrongType } from '../../model/rules.js';
import { numberRule } from '../shared/bounds.js';
import { formatRule, patternRule } from '../shared/checks.js';
import type { ArkIssue } from './errors.js';

/** ArkType 3 names the keyword behind an issue. In ArkType 2 only its description tells. */
const KEYWORDS_BY_DESCRIPTION: Record<string, string> = {
  'an email address': 'email',
  'a URL string': 'url',
  'a UUID': 'uuid',
  'a parsable date': 'date',
  'an ISO 8601 (YYYY-MM-DDTHH:mm:ss.sssZ) date': 'date.iso',
  'an IP address': 'ip',
  'an IPv4 address': 'ip.v4',
  'an IPv6 address': 'ip.v6',
  'a JSON string': 'json',
  'a credit card number': 'creditCard',
  'a semantic version (see https://semver.org/)': 'semver',
  'a well-formed integer string': 'integer',
  'an integer in the range Number.MIN_SAFE_INTEGER to Number.MAX_SAFE_INTEGER': 'integer',
  'a well-formed numeric string': 'numeric',
  'a number representing a Unix timestamp': 'number.epoch',
  'an integer representing a Unix timestamp': 'number.epoch',
  'a Unix timestamp after -8640000000000000': 'number.epoch',
  'a Unix timestamp before 8640000000000000': 'number.epoch',
  'base58-encoded': 'base58',
  'base64-encoded': 'base64',
  'base64url-encoded': 'base64.url',
  'hex characters only': 'hex',
  'only digits 0-9': 'digits',
  'only letters': 'alpha',
  'only letters and digits 0-9': 'alphanumeric',
  'only lowercase letters': 'lower',
  'only uppercase letters': 'upper',
  capitalized: 'capitalize',
  trimmed: 'trim',
};

/** The keywords whose portable format has another name. */
const FORMATS: Record<string, string> = {
  'base64.url': 'base64url',
  creditCard: 'credit_card',
  'date.iso': 'datetime',
  'ip.v4': 'ipv4',
  'ip.v6': 'ipv6',
  lower: 'lowercase',
  upper: 'uppercase',
  trim: 'trimmed',
};

/** The built-in keyword behind an issue, without `string.` and `.parse`: `email`, `uuid.v4`. */
export function keywordOf({ meta, expected }: ArkIssue): string | undefined {
  if (isString(meta?.keyword))
    return meta.keyword.replace(/^string\.|\.(?:parse|preformatted)$/g, '');
  const description = isString(meta?.description) ? meta.description : expected;
  const version = /^a UUID(v\d)$/.exec(description)?.[1];
  return version ? `uuid.${version}` : own(KEYWORDS_BY_DESCRIPTION, description);
}

/** Text fails as an integer by its pattern, and then by being too long to parse exactly. */
function integerRule({ code, data }: ArkIssue): FindingRule {
  if (code === 'pattern') return bareRule('not_integer');
  const limit = Number.MAX_SAFE_INTEGER;
  return Number(data) > 0 ? numberRule('max', limit, true) : numberRule('min', -limit, true);
}

/** ArkType 2's `lower` and `upper` take letters alone, so text in the right case can fail them. */
function isInRightCase(keyword: string, { data }: ArkIssue): boolean {
  if (!isString(data)) return false;
  return keyword === 'lower'
    ? data === data.toLowerCase()
    : keyword === 'upper' && data === data.toUpperCase();
}

/** The rule of a built-in keyword such as `string.email`, which fails as a pattern or predicate. */
export function keywordRule(issue: ArkIssue): FindingRule | undefined {
  const keyword = keywordOf(issue);
  if (!keyword) return undefined;
  if (!isString(issue.data) && keyword !== 'object.json') return wrongType(['string']);
  const [family = '', variant = ''] = keyword.split('.');
  if (keyword === 'integer') return integerRule(issue);
  if (keyword === 'numeric') return wrongType(['number']);
  if (keyword === 'Array.index') return formatRule('digits');
  if (keyword === 'object.json') return formatRule('json');
  if (keyword === 'url.http') return formatRule('url', { protocols: ['http', 'https'] });
  if (family === 'uuid' && variant) return formatRule('uuid', { versions: [Number(variant[1])] });
  if (family === 'normalize') return formatRule(family, { name: `Unicode ${variant}` });
  if (isInRightCase(keyword, issue)) return patternRule(issue.rule);
  return formatRule(own(FORMATS, keyword) ?? family);
}

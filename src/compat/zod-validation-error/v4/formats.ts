import { own, type Fields } from '../../../model/guards.js';
import { definitionOf } from '../../shared/definition.js';

const NAMES: Record<string, string> = {
  email: 'an email address',
  e164: 'an E.164 formatted phone number',
  ipv4: 'an IPv4 address',
  ipv6: 'an IPv6 address',
  cidrv4: 'a CIDRv4 address range',
  cidrv6: 'a CIDRv6 address range',
  base64: 'a base64 encoded string',
  base64url: 'a base64url encoded string',
  lowercase: 'lowercase string',
  uppercase: 'uppercase string',
};
const ACRONYM = /^(?:url|guid|cuid2?|ulid|xid|ksuid)$/;
const ISO_FORMAT = /^(?:datetime|date|time|duration)$/;
const HASH = /^(?:sha|md5)/;

type Wording = (issue: Fields, withDetails: boolean) => string;

const WORDINGS: Record<string, Wording> = {
  starts_with: ({ prefix }) => `string to start with "${String(prefix)}"`,
  ends_with: ({ suffix }) => `string to end with "${String(suffix)}"`,
  includes: ({ includes }) => `string to include "${String(includes)}"`,
  regex: ({ pattern }, withDetails) =>
    `string to match pattern${withDetails ? ` "${String(pattern)}"` : ''}`,
  jwt(issue, withDetails) {
    const schema = definitionOf(issue);
    return withDetails && 'alg' in schema ? `a jwt/${String(schema.alg)} token` : 'a jwt token';
  },
  uuid(issue) {
    const schema = definitionOf(issue);
    return 'version' in schema ? `a UUID ${String(schema.version)}` : 'a UUID';
  },
};

function nameOf(format: string): string {
  if (ACRONYM.test(format)) return `a ${format.toUpperCase()}`;
  if (ISO_FORMAT.test(format)) return `an ISO ${format}`;
  if (HASH.test(format)) {
    const [algorithm = '', encoding] = format.split('_');
    return `a ${algorithm.toUpperCase()} ${encoding ? `${encoding}-encoded ` : ''}hash`;
  }
  return own(NAMES, format) ?? `${/^[aeiouh]/i.test(format) ? 'an' : 'a'} ${format}`;
}

/** What an `invalid_format` issue asks for: "an email address". */
export function expectedFormat(issue: Fields, withDetails: boolean): string {
  const format = String(issue.format);
  return own(WORDINGS, format)?.(issue, withDetails) ?? nameOf(format);
}

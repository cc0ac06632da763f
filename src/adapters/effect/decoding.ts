// A built-in decoding step that fails says what it wanted only in prose and in its schema's name.

import type { FindingRule } from '../../model/finding.js';
import { isString, itemsOf, type Fields } from '../../model/guards.js';
import { wrongType } from '../../model/rules.js';
import { formatRule, patternRule } from '../shared/checks.js';
import { annotation3, annotation4, nodesOf, type Node } from './nodes.js';
import { typeOf, valuesOf } from './outline.js';

type Step = readonly [says: RegExp, rule: () => FindingRule];

const format =
  (...args: Parameters<typeof formatRule>) =>
  () =>
    formatRule(...args);
const sample = (name: string, title: string, example: string) =>
  format(name, { name: title, example });

/** The first match counts. Each pattern covers the prose of both majors, or else the names. */
const steps = (): readonly Step[] => [
  [/^a number$/, () => wrongType(['number'])],
  [/^a bigint$/, () => wrongType(['bigint'])],
  [/^a (?:URL|valid URL string)$/, format('url')],
  [/^a valid JSON string$/, format('json')],
  [/^a valid Base64Url string$|FromBase64Url$/, format('base64url')],
  [/^a valid Base64 string$|FromBase64$/, format('base64')],
  [/^a valid hexadecimal string$|FromHex$/, format('hex')],
  [
    /^a valid URI component$|FromUriComponent$/,
    sample('uri_component', 'percent-encoded', 'a%20b'),
  ],
  [/^a (?:valid )?BigDecimal/, format('decimal')],
  [/^a valid Rational/, sample('fraction', 'a/b', '3/4')],
  [/^a valid ByteSize/, sample('byte_size', 'ByteSize', '10 MB')],
  [/^a valid Duration/, sample('duration_text', 'Duration', '30 seconds')],
  [/^an ISO 8601 duration/, format('duration')],
  [/^an HTTP date/, sample('http_date', 'RFC 9110', 'Tue, 31 Dec 2030 14:30:00 GMT')],
  [
    /^a (?:valid Zoned DateTime|DateTime\.Zoned)/,
    sample('zoned_datetime', 'RFC 9557', '2030-12-31T14:30:00+01:00[Europe/Paris]'),
  ],
  [/^a (?:valid UTC DateTime|DateTime\.Utc)/, format('datetime')],
  [/^a (?:valid (?:IANA )?time zone$|TimeZone)/, format('time_zone')],
  [/^SemVerRange/, sample('sem_ver_range', 'SemVer', '^1.2.3')],
  [/^SemVer/, format('sem_ver')],
  [/^Ipv4(?:Network|Interface)/, format('cidrv4')],
  [/^Ipv6(?:Network|Interface)/, format('cidrv6')],
  [/^Ip(?:Network|Interface)/, format('cidr')],
  [/^Ipv4/, format('ipv4')],
  [/^Ipv6/, format('ipv6')],
  [/^Ip[A-Z]/, format('ip')],
  [/^Mac[A-Z]/, format('mac')],
  [/^DomainName/, format('hostname')],
  [/^ScopedIpv6/, sample('scoped_ipv6', 'IPv6%zone', 'fe80::1%eth0')],
  [/^(?:HostPort|InetAddress)/, sample('host_port', 'host:port', '192.0.2.1:8080')],
];

const STEPS = /* @__PURE__ */ steps();

/** The names of the built-in steps whose message is that of a parser, and says too little. */
const NAMED_STEP =
  /^(?:(?:String|Uint8Array)From(?:Base64(?:Url)?|Hex|UriComponent)|(?:(?:Ip|Mac|Inet)\w*Address|Ip\w*(?:Network|Interface)|DomainName|HostPort|ScopedIpv6Literal|SemVer(?:Range)?)FromString)$/;

/** What a step wanted, or `undefined` where its author wrote the message. */
export function wantedBy(step: Node | undefined, expected: unknown, text = ''): string | undefined {
  if (isString(expected) && !text) return expected;
  const name = step && (annotation4(step, 'identifier') ?? annotation3(step, 'Identifier'));
  if (isString(name) && NAMED_STEP.test(name)) return name;
  if (/(?:in|of|valid|after) JSON\b|^JSON/.test(text)) return 'a valid JSON string';
  if (text === 'Invalid DateTime input') return 'a DateTime.Utc';
  if (text.startsWith('Invalid SemVer '))
    return text.includes(' range "') ? 'SemVerRange' : 'SemVer';
  // The value comes before the last "into", and may hold that word too.
  return /^Unable to decode .* into (an? \w+(?:\.\w+)?)/s.exec(text)?.[1];
}

export function stepRule(wanted: string): FindingRule | undefined {
  return STEPS.find(([says]) => says.test(wanted))?.[1]();
}

function partText(part: Node): string {
  const values = valuesOf(part);
  if (values) return values.join('|');
  return part.types
    ? `(${nodesOf(part.types).map(partText).join('|')})`
    : `<${typeOf(part) ?? ''}>`;
}

/** A template literal, named by its shape: `user_<number>`. */
export function templateRule({ parts, elements, head = '', spans }: Fields): FindingRule {
  const spanTexts = (itemsOf(spans) as { type: Node; literal: string }[]).map(
    ({ type, literal }) => partText(type) + literal,
  );
  const name = [head, ...nodesOf(parts ?? elements).map(partText), ...spanTexts].join('');
  return patternRule(undefined, name ? { name } : undefined);
}

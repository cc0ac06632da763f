import type { FindingRule } from '../../model/finding.js';
import { fieldsOf, isNumber, isString, itemsOf, own } from '../../model/guards.js';
import type { FormatVariant } from '../../model/issue.js';
import { wordsOf } from '../../model/text.js';
import { formatRule, patternRule } from '../shared/checks.js';

/** The constraints whose name, without `is` and in snake case, is that of their format. */
const NAMED =
  /^(?:Alpha(?:numeric)?|Ascii|BIC|Base(?:32|58|64)|(?:Boolean|Number)String|(?:Btc|Ethereum)Address|(?:Credit|Identity)Card|Currency|(?:Data|Magnet)URI|Decimal|EAN|Email|FirebasePushId|(?:Full|Half|Variable)Width|HSL|Hash|(?:Hex|Rgb)Color|IBAN|Ip|Is[bi]n|ISO(?:31661\w+|4217CurrencyCode|6391)|ISRC|ISSN|Json|Jwt|LatLong|L(?:at|ong)itude|Locale|(?:Low|Upp)ercase|MimeType|(?:Mongo|Tax)Id|Multibyte|Octal|PassportNumber|Port|PostalCode|SemVer|StrongPassword|SurrogatePair|TimeZone|Url|Uuid)$/;

const RENAMED: Record<string, string> = {
  DateString: 'datetime',
  Iso8601: 'datetime',
  RFC3339: 'datetime',
  MilitaryTime: 'time',
  Fqdn: 'hostname',
  PhoneNumber: 'phone',
  MobilePhone: 'phone',
  Hexadecimal: 'hex',
  MacAddress: 'mac',
};

/** The format that a built-in constraint checks. */
export function formatOf(constraint: string): string | undefined {
  const [, name = ''] = /^[iI]s(.+)/.exec(constraint) ?? [];
  if (!NAMED.test(name)) return own(RENAMED, name);
  return wordsOf(name)
    .join('_')
    .replace(/_(?=\d)/g, '')
    .toLowerCase();
}

const isGiven = (arg: unknown) => isString(arg) || isNumber(arg);

function uuidVariant(version: unknown): FormatVariant {
  const versions = [version].flat().map(Number);
  return versions.every((each) => each > 0) ? { versions } : {};
}

function urlVariant(options: unknown): FormatVariant {
  const { protocols, require_protocol: needsProtocol, host_whitelist: allowed } = fieldsOf(options);
  const schemes = itemsOf(protocols ?? (needsProtocol && ['http', 'https', 'ftp'])).map(String);
  const hosts = itemsOf(allowed).filter(isString);
  return { ...(schemes.length && { protocols: schemes }), ...(hosts.length && { hosts }) };
}

/** The country in a code or a locale: `US`, `en-US`. The argument may also be `any`. */
function regionVariant(arg: unknown): FormatVariant {
  const region = isString(arg) && /(?:^|-)([A-Z]{2})$/.exec(arg)?.[1];
  return region ? { region } : {};
}

/** What a decorator's first argument, or the constraint itself, adds to its format. */
const VARIANTS: Record<string, (arg: unknown) => FormatVariant> = {
  isUuid: uuidVariant,
  isUrl: urlVariant,
  isPostalCode: regionVariant,
  isPassportNumber: regionVariant,
  isIdentityCard: regionVariant,
  isTaxId: regionVariant,
  isPhoneNumber: regionVariant,
  isMobilePhone: regionVariant,
  isRFC3339: () => ({ zone: 'offset' }),
  isMilitaryTime: () => ({ precision: -1 }),
  isHash: (algorithm) => (isString(algorithm) ? { name: algorithm.toUpperCase() } : {}),
  isIsbn: (version) => (isGiven(version) ? { name: `ISBN-${String(version)}` } : {}),
  isMongoId: () => ({ example: '507f191e810c19729de860ea' }),
  isMagnetURI: () => ({ name: 'magnet URI' }),
  isMultibyte: () => ({ name: 'multibyte', example: 'é' }),
  isSurrogatePair: () => ({ name: 'surrogate pair', example: '😀' }),
  isCurrency: (options) => (options ? {} : { example: '$12.50' }),
  IsFirebasePushId: () => ({ name: 'Firebase push ID' }),
};

export function ruleForFormat(constraint: string, format: string, arg: unknown): FindingRule {
  if (format === 'ip' && isGiven(arg)) return formatRule(`ipv${String(arg)}`);
  // With a locale, the letters are those of its language, which no message can list.
  if (format.startsWith('alpha') && isString(arg) && !arg.startsWith('en-'))
    return patternRule(format === 'alpha' ? /^\p{L}+$/u : /^[\p{L}\d]+$/u);
  if (format === 'base64' && fieldsOf(arg).urlSafe) return formatRule('base64url');
  return formatRule(format, own(VARIANTS, constraint)?.(arg));
}

/** The characters that `IsStrongPassword` counts, by the option that says how many it needs. */
const PASSWORD_CLASSES = [
  ['minLowercase', /[a-z]/g, 'lowercase'],
  ['minUppercase', /[A-Z]/g, 'capital'],
  ['minNumbers', /[0-9]/g, 'digit'],
  ['minSymbols', /[-#!$@£%^&*()_+|~=`{}[\]:";'<>?,./\\ ]/g, 'symbol'],
] as const;

/** `IsStrongPassword`, with the parts that a password fails. Its own message names none. */
export function passwordRule(options: unknown, password: string): FindingRule {
  const { minLength = 8, ...counts } = fieldsOf(options);
  const lacking = PASSWORD_CLASSES.flatMap(([option, pattern, kind]) => {
    const count = Number(counts[option] ?? 1);
    return (password.match(pattern)?.length ?? 0) < count ? [[kind, count] as const] : [];
  });
  return formatRule('strong_password', {
    ...(password.length < Number(minLength) && { min: Number(minLength) }),
    ...(lacking.length && { needs: Object.fromEntries(lacking) }),
  });
}

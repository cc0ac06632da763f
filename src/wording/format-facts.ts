// What is the same in every language: the proper names of formats, and examples of them.

/** The formats whose name is not their key in capitals. */
export const FORMAT_NAMES: Record<string, string> = {
  base32: 'Base32',
  base58: 'Base58',
  base64url: 'Base64url',
  nanoid: 'Nano ID',
  cidrv4: 'IPv4 CIDR',
  cidrv6: 'IPv6 CIDR',
  semver: 'SemVer',
  slug: 'slug',
  json_pointer: 'JSON Pointer',
  json_pointer_uri_fragment: 'JSON Pointer',
  relative_json_pointer: 'Relative JSON Pointer',
  uri_template: 'URI Template',
  data_uri: 'data URI',
  mime_type: 'MIME',
  mongo_id: 'ObjectId',
  btc_address: 'Bitcoin',
  ethereum_address: 'Ethereum',
  rgb_color: 'RGB',
};

/** An example of each format that has a shape to get right. */
export const FORMAT_EXAMPLES: Record<string, string> = {
  date: '2030-12-31',
  week: '2030-W52',
  month: '2030-12',
  duration: 'PT30M',
  time_zone: 'Europe/Paris',
  phone: '+12025550123',
  hex_color: '#ff8800',
  rgb_color: 'rgb(255,136,0)',
  hsl: 'hsl(32,100%,50%)',
  decimal: '12.5',
  lat_long: '48.86,2.35',
  currency_code: 'EUR',
  locale: 'en-US',
  iso6391: 'en',
  iso31661_alpha2: 'US',
  iso31661_alpha3: 'USA',
  iso31661_numeric: '840',
  cidr: '192.0.2.0/24',
  cidrv4: '192.0.2.0/24',
  cidrv6: '2001:db8::/32',
  mac: '00:00:5e:00:53:01',
  semver: '1.2.3',
  slug: 'my-page',
  json_pointer: '/items/0',
  json_pointer_uri_fragment: '#/items/0',
  relative_json_pointer: '1/items',
  relative_url: '/docs/start',
  uri_template: '/items/{id}',
  data_uri: 'data:text/plain;base64,SGk=',
  mime_type: 'text/plain',
};

/** The formats that are a rule about characters, which is worded as that pattern would be. */
export const FORMAT_PATTERNS: Record<string, string> = {
  alpha: '^[A-Za-z]+$',
  token: '^\\w+$',
  hex: '^[\\da-fA-F]+$',
  octal: '^[0-7]+$',
  boolean_string: '^(true|false)$',
  untrimmed: '^ ',
  capitalize: '^[A-Z]',
  capitalized: '^(?![a-z])',
  uncapitalized: '^(?![A-Z])',
};

/** The kinds of character that a strong password needs: as a pattern, and in short. */
export const PASSWORD_CHARACTERS = [
  ['lowercase', '[a-z]', 'a-z'],
  ['capital', '[A-Z]', 'A-Z'],
  ['digit', '[0-9]', '0-9'],
  ['symbol', '[-#!$@%^&*()_+|~=`{}[\\]:";\'<>?,./\\\\]', '! # $ % …'],
] as const;

/** Other names under which validators know a format that we have words for. */
export const FORMAT_ALIASES: Record<string, string> = {
  sem_ver: 'semver',
  iri_reference: 'uri_reference',
  locale: 'language_code',
  iso6391: 'language_code',
  iso31661_alpha2: 'country_code',
  iso31661_alpha3: 'country_code',
  iso31661_numeric: 'country_code',
  iso4217_currency_code: 'currency_code',
  number_string: 'decimal',
};

import { parseJson } from 'plainfault/json';
import { parseYaml } from 'plainfault/yaml';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { failureOf } from './failure.js';

const utf16 = (text: string) => Buffer.from(text, 'utf16le');
const SAVED: Record<string, (text: string) => string | Uint8Array | ArrayBuffer> = {
  'UTF-8 bytes': (text) => Buffer.from(text),
  'an ArrayBuffer': (text) => new TextEncoder().encode(text).buffer,
  'a string with a byte-order mark': (text) => `\ufeff${text}`,
  'UTF-8 with a byte-order mark': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16LE': (text) => utf16(`\ufeff${text}`),
  'UTF-16BE': (text) => utf16(`\ufeff${text}`).swap16(),
  'UTF-16LE without a mark': utf16,
  'UTF-16BE without a mark': (text) => utf16(text).swap16(),
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  CR: (text) => text.replaceAll('\n', '\r'),
  'tabs between tokens': (text) => text.replaceAll(': ', ':\t').replaceAll('\n "', '\n\t"'),
};

describe.each([
  ['JSON', parseJson, '{"name": "Zoë",\n "note": "a\\nb\\n"}\n'],
  ['YAML', parseYaml, 'name: Zoë\nnote: |\n  a\n  b\n'],
])('%s', (_format, parse, text) => {
  const wrong = z.object({ name: z.number(), note: z.number() });
  const issuesOf = (content: string | Uint8Array | ArrayBuffer) =>
    failureOf(() => parse(wrong, content)).issues;

  test.each(Object.entries(SAVED))('%s gives the same value and places', (_how, save) => {
    expect(parse(z.unknown(), save(text))).toEqual({ name: 'Zoë', note: 'a\nb\n' });
    expect(issuesOf(save(text))).toEqual(issuesOf(text));
  });

  test('bytes may hold U+FFFD itself', () => {
    expect(parse(z.string(), Buffer.from('"\ufffd"'))).toBe('\ufffd');
  });

  test('a legacy code page is refused at its first odd byte', () => {
    expect(issuesOf(Buffer.from(text, 'latin1'))).toMatchObject([
      { params: { key: 'encoding' }, line: 1, column: text.indexOf('ë') + 1 },
    ]);
  });

  test.each([
    ['encoding', Buffer.from([0xff, 0xfe, 0, 0, 0x31, 0, 0, 0])],
    ['encoding', utf16(text).toString()],
    ['encoding', Buffer.from(text, 'latin1').toString()],
    ['encoding', utf16(text).subarray(0, 5)],
    ['empty', new Uint8Array()],
    ['empty', '\ufeff \n'],
    ['size', ' '.repeat(5_000_001)],
    ['size', new Uint8Array(5_000_001)],
  ])('names the fault %s (%#)', (key, content) => {
    expect(issuesOf(content)).toMatchObject([{ code: 'check_failed', params: { key }, line: 1 }]);
  });

  test('a mistake in the call is a TypeError', () => {
    // @ts-expect-error: not the content of a file
    expect(() => parse(wrong, {})).toThrow('must be a string, a Uint8Array or an ArrayBuffer');
    // @ts-expect-error: not a name
    expect(() => parse(wrong, '', { filename: 1 })).toThrow('option "filename"');
    // @ts-expect-error: no schema
    expect(() => parse(null, '')).toThrow('the schema must be');
  });
});

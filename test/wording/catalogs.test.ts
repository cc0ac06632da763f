import {
  createIssue,
  defineCatalog,
  toMessage,
  type Catalog,
  type PartialCatalog,
} from 'plainfault';
import { ar } from 'plainfault/locales/ar';
import { de } from 'plainfault/locales/de';
import { describe, expect, expectTypeOf, test } from 'vitest';
import { z } from 'zod';

const tooFew = (min: number) => z.array(z.string()).min(min).safeParse([]);
const missing = [createIssue({ path: [], code: 'required' })];

describe('a catalog of your own', () => {
  const lv = defineCatalog({
    tag: 'lv',
    messages: { too_few: { zero: '{min} (zero)', one: '{min} (one)', other: '{min} (other)' } },
    words: { field: '{field} – {message}' },
  });

  test('follows the plural rules and the numbers of its tag', () => {
    expect([21, 2, 10_000].map((min) => toMessage(tooFew(min), { locale: lv }))).toEqual([
      '21 (one)',
      '2 (other)',
      '10\u00a0000 (zero)',
    ]);
    expectTypeOf(lv).toEqualTypeOf<PartialCatalog>();
  });

  test('fills a gap with English, under the plural rules of English', () => {
    const result = z.object({ name: z.string().min(21) }).safeParse({ name: '' });
    expect(toMessage(result, { locale: lv })).toBe('name – Must be at least 21 characters');
  });

  test('uses "other" for a plural form that it lacks', () => {
    const locale = defineCatalog({ tag: 'pl', messages: { too_few: { other: 'min. {min}' } } });
    expect(toMessage(tooFew(2), { locale })).toBe('min. 2');
  });

  test('may be whole, and may come from JSON', () => {
    expect(defineCatalog(JSON.parse(JSON.stringify(ar)) as Catalog)).toEqual(ar);
  });
});

describe('changes to a catalog', () => {
  test('replace their entries, keep the rest, and leave the base alone', () => {
    const before = structuredClone(de);
    const locale = defineCatalog(de, { messages: { required: 'Fehlt', too_few: undefined } });
    expect(toMessage(missing, { locale })).toBe('Fehlt');
    expect(toMessage(tooFew(2), { locale })).toBe(toMessage(tooFew(2), { locale: de }));
    expect(de).toEqual(before);
    expectTypeOf(locale).toEqualTypeOf<Catalog>();
  });

  test('keep the tag and the direction, unless they give others', () => {
    expect(defineCatalog(ar, {})).toEqual(ar);
    const swiss = defineCatalog(de, { tag: 'de-CH' });
    expect(toMessage(tooFew(10_000), { locale: swiss })).toMatch(/10['’]000 Einträge/);
  });

  test('can name a format, and word one format or one custom check', () => {
    const locale = defineCatalog(de, {
      formats: { ulid: 'eine ULID' },
      messages: {
        'invalid_format.email': 'Keine E-Mail-Adresse',
        'check_failed.seats': { one: 'Noch ein Platz', other: 'Noch {count} Plätze' },
      },
    });
    const seats = z.string().refine(() => false, { params: { key: 'seats', count: 3 } });
    const result = z.tuple([z.ulid(), z.email(), seats]).safeParse(['', '', '']);
    expect(toMessage(result, { locale, includePath: false })).toBe(
      'Muss eine ULID sein; Keine E-Mail-Adresse; Noch 3 Plätze',
    );
  });
});

test('a mistake in a catalog is refused by the types and at run time', () => {
  const mistakes: [() => unknown, RegExp][] = [
    // @ts-expect-error The tag is missing.
    [() => defineCatalog({ messages: {} }), /tag of a catalog/],
    [() => defineCatalog({ tag: 'ptBR' }), /tag of a catalog/],
    // @ts-expect-error No such direction.
    [() => defineCatalog({ tag: 'ca', dir: 'up' }), /dir of a catalog/],
    // @ts-expect-error No such table.
    [() => defineCatalog({ tag: 'ca', message: {} }), /no other members than/],
    // @ts-expect-error No such code.
    [() => defineCatalog(de, { messages: { to_short: '' } }), /"to_short" in the messages/],
    // @ts-expect-error No such variant.
    [() => defineCatalog(de, { messages: { 'too_short.emty': '' } }), /too_short\.empty/],
    // @ts-expect-error A plural needs "other".
    [() => defineCatalog(de, { messages: { too_few: { one: '' } } }), /plural form/],
    // @ts-expect-error No such plural form.
    [() => defineCatalog(de, { words: { more: { some: '', other: '' } } }), /plural form/],
    // @ts-expect-error A noun has no plural forms.
    [() => defineCatalog(de, { types: { file: { other: '' } } }), /must be a string$/],
    // @ts-expect-error A table is an object.
    [() => defineCatalog(de, { words: null }), /words of a catalog must be an object/],
    // @ts-expect-error The base is a catalog, not its tag.
    [() => defineCatalog('de', {}), /base of defineCatalog/],
  ];
  for (const [define, complaint] of mistakes) expect(define).toThrow(complaint);
});

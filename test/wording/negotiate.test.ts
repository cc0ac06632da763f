import fc from 'fast-check';
import { negotiateLocale, type Catalog } from 'plainfault';
import { de } from 'plainfault/locales/de';
import { en } from 'plainfault/locales/en';
import { fr } from 'plainfault/locales/fr';
import { describe, expect, expectTypeOf, test } from 'vitest';

const offer = (tags: string) => tags.split(' ').map((tag) => ({ tag }));
const offers = offer('de fr he id nb pt-BR pt uz zh-CN zh-TW');

describe('negotiateLocale', () => {
  test.each([
    ['de', 'de'],
    ['DE-at', 'de'],
    ['de-DE-u-co-phonebk', 'de'],
    ['de_AT.UTF-8', 'de'],
    ['de_DE@euro', 'de'],
    ['no', 'nb'],
    ['no-NO', 'nb'],
    ['nn', 'nb'],
    ['iw', 'he'],
    ['in-ID', 'id'],
    ['pt', 'pt'],
    ['pt-PT', 'pt'],
    ['pt-AO', 'pt'],
    ['pt-br', 'pt-BR'],
    ['zh', 'zh-CN'],
    ['zh-SG', 'zh-CN'],
    ['zh-Hans-HK', 'zh-CN'],
    ['zh-Hans-TW', 'zh-CN'],
    ['zh-HK', 'zh-TW'],
    ['zh-Hant', 'zh-TW'],
    ['zh-Hant-HK', 'zh-TW'],
    ['uz-Latn-UZ', 'uz'],
    ['uz-Cyrl', 'en'],
    ['ko', 'en'],
  ])('reads the tag %s as %s', (wanted, tag) => {
    expect(negotiateLocale(wanted, offers).tag).toBe(tag);
  });

  test.each([
    ['fr, de', 'fr'],
    ['fr;q=0.5, de', 'de'],
    ['fr;q=0.5,de;q=0.5', 'fr'],
    [' fr ; Q=0.5 , de ; q=0.51 ', 'de'],
    ['ko, de;q=0.1', 'de'],
    ['de-AT, fr;q=0.9', 'de'],
    ['en-US,en;q=0.9,de;q=0.8', 'en'],
    ['de;q=0', 'en'],
    ['de-AT, de;q=0, fr;q=0.1', 'fr'],
    ['pt, pt;q=0.000', 'pt-BR'],
    ['*', 'en'],
    ['*, de;q=0.5', 'de'],
    ['de;q=high, fr;q=0.1', 'fr'],
    ['de;q=2, fr;q=0.1', 'fr'],
    ['de;q=-1, fr;q=0.1', 'fr'],
    [',,<b>,fr', 'fr'],
  ])('reads the header "%s" as %s', (wanted, tag) => {
    expect(negotiateLocale(wanted, offers).tag).toBe(tag);
  });

  test.each([
    ['de', 'de-CH de-DE', 'de-DE'],
    ['de', 'de-DE de', 'de'],
    ['de-AT', 'de-CH de', 'de'],
    ['de-CH', 'de de-CH', 'de-CH'],
    ['de-Latn-DE', 'de de-DE', 'de-DE'],
    ['pt-PT', 'pt-BR', 'pt-BR'],
    ['zh-Hant', 'zh-HK zh-TW', 'zh-TW'],
    ['zh-TW', 'zh-CN', 'en'],
    ['nn-NO', 'nb nn', 'nn'],
    ['no', 'nn nb', 'nb'],
    ['nb', 'no', 'no'],
    ['en-GB', 'en-GB', 'en-GB'],
    ['en-US', 'en-GB', 'en'],
  ])('gives a reader of %s, among %s, %s', (wanted, tags, tag) => {
    expect(negotiateLocale(wanted, offer(tags)).tag).toBe(tag);
  });

  test('takes a list in order of preference, and gives the catalog itself', () => {
    const locale = negotiateLocale(['ko', 'fr-CA', 'de'], [de, fr]);
    expect(locale).toBe(fr);
    expectTypeOf(locale).toEqualTypeOf<Catalog>();
  });

  test.each([[undefined], [null], [''], [[]], [';;;'], ['__proto__'], ['de-'.repeat(100_000)]])(
    'falls back to English for $0',
    (wanted) => {
      expect(negotiateLocale(wanted, [de])).toBe(en);
    },
  );

  test("prefers the caller's English to the shipped one", () => {
    const own = { tag: 'en' };
    expect(negotiateLocale('en-US', [de, own])).toBe(own);
    expect(negotiateLocale('ko', [de, own])).toBe(own);
  });

  test('reads the first 32 ranges', () => {
    expect(negotiateLocale(`${'ko,'.repeat(31)}de`, [de])).toBe(de);
    expect(negotiateLocale(`${'ko,'.repeat(32)}de`, [de])).toBe(en);
  });

  test('gives a catalog for anything that arrives as the header', () => {
    const pieces = fc.constantFrom('de', 'und', '-', '_', ',', ';', 'q=', '0', '.', '*', 'x', ' ');
    const wanted = fc.oneof(fc.string({ unit: pieces }), fc.string(), fc.anything());
    fc.assert(
      fc.property(wanted, (header) => {
        expect([de, en]).toContain(negotiateLocale(header as string, [de]));
      }),
      { numRuns: 500 },
    );
  });

  test.each([[undefined], [{ de }], [['de']], [[{ tag: 'not a tag' }]]])(
    'refuses $0, which is no list of catalogs',
    (catalogs) => {
      expect(() => negotiateLocale('de', catalogs as never)).toThrow(/array of imported catalogs/);
    },
  );
});

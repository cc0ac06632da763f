import { createIssue, defineCatalog, toIssues, toMessage, type Catalog } from 'plainfault';
import { ar } from 'plainfault/locales/ar';
import { de } from 'plainfault/locales/de';
import { es } from 'plainfault/locales/es';
import { fa } from 'plainfault/locales/fa';
import { fi } from 'plainfault/locales/fi';
import { fr } from 'plainfault/locales/fr';
import { he } from 'plainfault/locales/he';
import { hi } from 'plainfault/locales/hi';
import { it as italian } from 'plainfault/locales/it';
import { ja } from 'plainfault/locales/ja';
import { pl } from 'plainfault/locales/pl';
import { ro } from 'plainfault/locales/ro';
import { ru } from 'plainfault/locales/ru';
import { sw } from 'plainfault/locales/sw';
import { th } from 'plainfault/locales/th';
import { zhCN } from 'plainfault/locales/zh-CN';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { shipped } from './catalogs.js';

/** What is said of an input, with plain spaces: which kind `Intl` writes varies by release. */
function said(locale: Catalog, schema: z.ZodType, input: unknown, timeZone?: string): string {
  return toMessage(schema.safeParse(input), { locale, timeZone }).replaceAll(/\s/g, ' ');
}

const items = (min: number) => z.array(z.string()).min(min);

describe('plurals', () => {
  it.each([
    [1, 'Musi zawierać co najmniej 1 element'],
    [2, 'Musi zawierać co najmniej 2 elementy'],
    [5, 'Musi zawierać co najmniej 5 elementów'],
    [12, 'Musi zawierać co najmniej 12 elementów'],
    [22, 'Musi zawierać co najmniej 22 elementy'],
  ])('Polish has the form for %i', (min, message) => {
    expect(said(pl, items(min), [])).toBe(message);
  });

  it.each([
    [0, '# حرف'],
    [1, 'حرف واحد'],
    [2, 'حرفين'],
    [3, '# أحرف'],
    [11, '# حرفًا'],
    [100, '# حرف'],
  ])('Arabic has the form for %i', (max, length) => {
    expect(said(ar, z.string().max(max), 'x'.repeat(101))).toBe(
      `يجب ألا يزيد الطول على ${length.replace('#', max.toLocaleString('ar'))}`,
    );
  });

  it('declines the Russian noun as its place in the sentence asks', () => {
    expect(said(ru, z.string().min(21), 'x')).toBe('Введите не менее 21 символа');
    expect(said(ru, z.string().length(21), 'x')).toBe('Введите ровно 21 символ');
  });

  it('puts "de" after a French million and a Romanian twenty', () => {
    expect(said(fr, items(1_000_000), [])).toBe('Doit contenir au moins 1 000 000 d’éléments');
    expect(said(ro, items(19), [])).toBe('Trebuie să conțină cel puțin 19 elemente');
    expect(said(ro, items(20), [])).toBe('Trebuie să conțină cel puțin 20 de elemente');
  });

  it('counts repeats and omitted issues in the language', () => {
    const schema = z.object({ a: z.array(z.number()), b: z.number(), c: z.number() });
    const result = schema.safeParse({ a: Array(5).fill('x'), b: 'x', c: 'x' });
    expect(toMessage(result, { locale: pl, maxIssues: 1 })).toBe(
      'a[0], a[1], a[2], …: Musi to być liczba (5 razy); i jeszcze 2 błędy',
    );
  });
});

describe('numbers', () => {
  const HUGE = 123456789012345678901234567891n;
  const digitsOf = (text: string) =>
    text
      .replaceAll(/[۰-۹٠-٩]/g, (digit) => String(digit.charCodeAt(0) % 16))
      .replaceAll(/[०-९০-৯]/g, (digit) => String((digit.charCodeAt(0) % 16) - 6))
      .replaceAll(/\D/g, '');

  it.each(shipped)('$tag keeps every digit of a bound', (locale) => {
    expect(digitsOf(said(locale, z.number().min(0.00025), 0))).toBe('000025');
    expect(digitsOf(said(locale, z.bigint().min(HUGE), 0n))).toBe(String(HUGE));
  });

  it.each([
    [de, 'Muss mindestens 1.234.567,5 sein'],
    [pl, 'Musi wynosić co najmniej 1 234 567,5'],
    [hi, 'मान कम से कम 12,34,567.5 होना चाहिए'],
    [fa, 'باید حداقل ۱٬۲۳۴٬۵۶۷٫۵ باشد'],
  ])('$tag has its own digits and separators', (locale, message) => {
    expect(said(locale, z.number().min(1_234_567.5), 0)).toBe(message);
  });
});

describe('dates', () => {
  const from = (iso: string) => z.date().min(new Date(iso));

  it.each([
    [de, 'Darf nicht vor dem 15. März 2030 liegen'],
    [es, 'Debe ser el 15 de marzo de 2030 o una fecha posterior'],
    [pl, 'Nie może przypadać wcześniej niż 15 marca 2030'],
    [ja, '2030年3月15日以降を指定してください'],
    [th, 'ต้องเป็น 15 มีนาคม 2573 หรือหลังจากนั้น'],
  ])('$tag has its own months, order and calendar', (locale, message) => {
    expect(said(locale, from('2030-03-15'), new Date(0))).toBe(message);
  });

  it.each([
    [de, 'Darf nicht früher als 09:00 sein'],
    [es, 'Debe ser 09:00 o posterior'],
    [ru, 'Значение должно быть не раньше чем 09:00'],
    [th, 'ต้องเป็น 09:00 หรือหลังจากนั้น'],
  ])('$tag does not word a time of day as a date', (locale, message) => {
    const params = { min: '09:00', inclusive: true };
    expect(toMessage([createIssue({ path: [], code: 'too_early', params })], { locale })).toBe(
      message,
    );
  });

  it.each([
    [de, 'Muss später als 09:00 sein'],
    [es, 'Debe ser posterior a 09:00'],
    [fr, 'La valeur doit être postérieure à «\u00a009:00\u00a0»'],
    [italian, 'Il valore deve essere successivo a 09:00'],
  ])('$tag puts no article of a date before an exclusive time', (locale, message) => {
    const params = { min: '09:00', inclusive: false };
    expect(toMessage([createIssue({ path: [], code: 'too_early', params })], { locale })).toBe(
      message,
    );
  });

  it('takes another calendar and other digits from the tag', () => {
    const thai = defineCatalog(th, { tag: 'th-u-ca-gregory' });
    const persian = defineCatalog(fa, { tag: 'fa-u-ca-gregory-nu-latn' });
    expect(said(fa, from('2030-03-15'), new Date(0))).toContain('۱۴۰۸');
    expect(said(thai, from('2030-03-15'), new Date(0))).toContain('2030');
    expect(said(persian, from('2030-03-15'), new Date(0))).toContain('2030');
  });

  it('names the time and the zone in the language', () => {
    expect(said(de, from('2030-03-15T13:30Z'), new Date(0), 'Europe/Berlin')).toBe(
      'Darf nicht vor dem 15. März 2030 um 14:30 MEZ liegen',
    );
  });
});

describe('file sizes', () => {
  it.each([
    [fr, 'Le fichier doit faire au moins 2,5 Mo'],
    [fi, 'Tiedoston koon on oltava vähintään 2,5 Mt'],
    [ru, 'Минимальный размер файла — 2,5 МБ'],
    [sw, 'Ukubwa wa faili lazima uwe angalau MB 2.5'],
  ])('$tag has its own unit', (locale, message) => {
    expect(said(locale, z.file().min(2_500_000), new File([], 'empty.txt'))).toBe(message);
  });
});

describe('lists', () => {
  it.each([
    [de, 'Muss „S“, „M“ oder „L“ sein'],
    [fr, 'Doit être « S », « M » ou « L »'],
    [ja, '「S」、「M」、または「L」を指定してください'],
    [zhCN, '必须是“S”、“M”或“L”'],
  ])('$tag has its own quotes and "or"', (locale, message) => {
    expect(said(locale, z.enum(['S', 'M', 'L']), 'unknown')).toBe(message);
  });

  it('ends a long list with a count of the rest', () => {
    const months = z.literal([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12]);
    expect(said(de, months, 13)).toBe(
      'Muss 1, 2, 3, 4, 5, 6, 7, 8, 9, 10 oder einer von 2 weiteren Werten sein',
    );
  });

  it('declines each type of a union', () => {
    expect(said(ru, z.union([z.number(), z.date()]), 'x')).toBe('Укажите число или дату');
  });
});

it('tells nobody to type in a file, where a language has a verb for choosing one', () => {
  expect(said(ja, z.file(), 'x')).toBe('ファイルを選択してください');
});

it('keeps French punctuation on the line of its word', () => {
  const result = z.object({ a: z.literal('x'), b: z.number() }).safeParse({ a: 1, b: '' });
  expect(toMessage(result, { locale: fr })).toBe(
    'a\u00a0: Doit être «\u00a0x\u00a0»\u202f; b\u00a0: Doit être un nombre',
  );
});

describe('direction', () => {
  const result = z
    .object({ 'file.name': z.string().endsWith('.md'), day: z.iso.date(), size: z.enum(['C++']) })
    .safeParse({ 'file.name': 'a.txt', day: 'soon', size: 'unknown' });

  it.each([ar, fa, he])('$tag isolates paths, values and examples', (locale) => {
    const text = toMessage(result, { locale });
    for (const part of ['["file.name"]', '.md', 'day', '2030-12-31', 'C++']) {
      expect(text).toContain(`\u2068${part}\u2069`);
    }
    expect(text.replaceAll(/\u2068[^\u2069]*\u2069/g, '')).not.toMatch(/\w/);
  });

  it('leaves left-to-right languages free of invisible marks', () => {
    const texts = shipped.filter(({ dir }) => !dir).map((locale) => toMessage(result, { locale }));
    expect(texts.join()).not.toMatch(/\p{Bidi_C}/u);
  });
});

it('words issues that came through JSON in another language', () => {
  const result = items(2).safeParse([]);
  const received: unknown = JSON.parse(JSON.stringify(toIssues(result, { locale: ja })));
  expect(toMessage(received, { locale: pl })).toBe('Musi zawierać co najmniej 2 elementy');
});

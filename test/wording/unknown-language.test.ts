import { defineCatalog, toMessage } from 'plainfault';
import { de } from 'plainfault/locales/de';
import { expect, test } from 'vitest';
import * as z from 'zod';

// No runtime has data for a tag from the range for private use.
const locale = defineCatalog(de, { tag: 'qaa' });
const said = (schema: z.ZodType, input: unknown) => toMessage(schema.safeParse(input), { locale });

test('a language that Intl does not know borrows no English word', () => {
  const bound = (iso: string) => said(z.date().min(new Date(iso)), new Date(0));
  expect(said(z.enum(['a', 'b', 'c']), 'x')).toContain('„a“ / „b“ / „c“');
  expect(said(z.string().regex(/^(?=.*\d)(?=.*[A-Z])/), 'x')).toContain('Ziffer, einen');
  expect(bound('2030-03-01')).toContain(' 2030-03-01 ');
  expect(bound('2030-03-01T23:30Z')).toContain(' 2030-03-01 23:30 UTC ');
  expect(said(z.file().min(500), new File([], 'a'))).toContain(' 500B ');
});

import { configure } from 'arktype/config';
import { de } from 'arktype/locales/de';
import { safeParse } from 'plainfault';
import { expect, test } from 'vitest';

// ArkType's locale is global, and must be set before ArkType loads.
configure({ locale: de });
const { type } = await import('arktype');

const messagesOf = (schema: Parameters<typeof safeParse>[0], input: unknown) =>
  safeParse(schema, input).issues?.map(({ message }) => message);

test("the wrappers reword a translation's defaults, and keep the author's words", () => {
  const schema = type({
    a: 'string > 3',
    b: 'string.ip',
    c: 'string',
    d: type.string.narrow(() => false),
    e: type('string > 3').message('Zu kurz'),
    f: type(/^a/).describe('ein Code'),
  });
  expect(messagesOf(schema, { a: 'x', b: 'x', d: 'x', e: 'x', f: 'x' })).toEqual([
    'Must be at least 4 characters',
    'Must be an IP address',
    'Must be provided',
    'Does not meet the requirements',
    'Zu kurz',
    expect.stringMatching(/^muss .*ein Code/),
  ]);
});

test("without ArkType's private test for an author's message, a translation is kept", () => {
  const name = type('string > 3');
  const { version, vendor, validate } = name['~standard'];
  const bare = {
    '~standard': { version, vendor, validate },
    traverse: (input: unknown) => name(input),
  };
  expect(messagesOf(bare, 'x')).toEqual(['muss mindestens 4 Zeichen lang sein']);
});

import { toFieldErrors as toTranslated, type Options } from 'plainfault';
import { fromBody, toConformErrors, toFieldErrors } from 'plainfault/client';
import { de } from 'plainfault/locales/de';
import { en } from 'plainfault/locales/en';
import { describe, expect, test } from 'vitest';
import { bodies, FIELDS, formName, readJson } from './recorded.js';

const NOT_ON_THE_FORM = /^(?:|coupon|items\.0\.colour)$/;

/** Rails keeps `base` for the whole form, and the second text names no field clearly. */
const ON_THE_FORM = ['drf, field named base', 'nestjs, own message in a row'];

describe.each([toConformErrors, toFieldErrors])('$name', (format) => {
  test.each(bodies.filter(({ wanted }) => Object.keys(wanted ?? {}).length))(
    '$title',
    ({ title, text, wanted }) => {
      const texts = Object.entries(wanted ?? {}).map(([path, each]) => {
        const isOnForm = NOT_ON_THE_FORM.test(path) || ON_THE_FORM.includes(title);
        return [isOnForm ? '' : formName(path), each] as const;
      });
      const names = [...FIELDS, ...texts.map(([name]) => name).filter(Boolean)];
      const { formErrors, fieldErrors } = format(fromBody(text), { names });
      for (const [name, each] of texts) {
        const shown = (name ? fieldErrors[name] : formErrors)?.join('\n').toLowerCase();
        for (const part of each)
          expect(shown, name).toContain(part.replace(/^Value error, |\.$|^\*$/g, '').toLowerCase());
      }
    },
  );
});

test('a body that is no validation failure marks no field', () => {
  const marking = bodies.filter(
    ({ text, wanted }) => !wanted && fromBody(text).some(({ path }) => path.length),
  );
  // It has the very shape of a field's error: the reader names the key at which the JSON broke.
  expect(marking.map(({ title }) => title)).toEqual(['aspnet, malformed JSON']);
});

describe("the form's names", () => {
  const keysOf = (errors: object, names: string[]) =>
    Object.keys(toFieldErrors(fromBody({ errors }), { names }).fieldErrors);
  const bad = ['Is not right'];

  test('an exact match wins, and of two that are alike neither is taken', () => {
    expect(keysOf({ first_name: bad }, ['firstName', 'first_name'])).toEqual(['first_name']);
    expect(keysOf({ FirstName: bad }, ['firstName', 'first_name'])).toEqual(['FirstName']);
  });

  test('a key is no wrapper where it leads to a field or a row, or others stand without it', () => {
    expect(keysOf({ 'user.email': bad }, ['email', 'user.name'])).toEqual(['user.email']);
    expect(keysOf({ 'guests.0.email': bad }, ['email'])).toEqual(['guests[0].email']);
    expect(keysOf({ name: bad, 'firm.email': bad }, ['name', 'email'])).toEqual([
      'name',
      'firm.email',
    ]);
  });

  test('labels go by them', () => {
    const { text } = bodies.find(({ title }) => title === 'django-ninja, two-word field') ?? {};
    const options = {
      names: FIELDS,
      locale: de,
      labels: { firstName: 'Vorname' },
      sentences: true,
    };
    expect(toTranslated(fromBody(text), options).fieldErrors).toEqual({
      firstName: ['„Vorname“ muss angegeben werden'],
    });
  });

  test("a schema's own issue loses no key", () => {
    const issues = [{ code: 'required', path: ['firm', 'email'], params: {}, message: 'Needed' }];
    expect(toTranslated(issues, { names: ['email'] }).formErrors).toEqual(['firm.email: Needed']);
  });
});

describe('codes', () => {
  const pydantic = fromBody({ detail: (readJson('pydantic.json') as { detail: unknown }).detail });
  const firstOf = (source: unknown, options?: Options) =>
    toTranslated(source, { ...options, grouping: 'first' }).fieldErrors;

  test("pydantic's types give ours", () => {
    expect(firstOf(pydantic, { locale: en })).toMatchInlineSnapshot(`
      {
        "absent": "Must be provided",
        "age": "Must be at least 18",
        "amount": "Must be a number",
        "bio": "Must be at most 2 characters",
        "born": "Date should be in the past",
        "cents": "Must have at most 2 decimal places",
        "count": "Must be at most 9",
        "day": "Must be a date, like 2030-12-31",
        "email": "Must be an email address",
        "flag": "Must be true or false",
        "id": "Must be a UUID",
        "level": "Must be 1 or 2",
        "moment": "Must be a date and time, like 2030-12-31T14:30:00Z",
        "nick": "Must be at least 3 characters",
        "plan": "Must be "free" or "pro"",
        "price": "Must be more than 0",
        "rows": "Must be a list",
        "secure": "Must be a URL that starts with http:// or https://",
        "share": "Must be less than 1",
        "site": "Must be a URL",
        "size": "Input should be 1, 2 or 'a, b'",
        "start": "Must be January 2, 2030 or later",
        "step": "Must be a multiple of 5",
        "stray": "Is not a known field",
        "tags": "Must have at least 1 item",
        "text": "Must be text",
        "typed": "Must be a whole number",
        "whole": "Must be a whole number",
        "zip": "Must be 5 digits",
      }
    `);
  });

  test("the server's text stays until a language is asked for", () => {
    const controls = () => ({ kind: 'text' as const });
    expect(firstOf(pydantic, { controls, sentences: true }).absent).toBe('Field required');
    expect(firstOf(JSON.parse(JSON.stringify(pydantic)), { locale: de }).age).toBe(
      'Muss mindestens 18 sein',
    );
  });

  test('the type of a row of data is no code', () => {
    expect(fromBody({ items: [{ type: 'book', id: 1 }] })).toMatchObject([{ path: [] }]);
  });

  test('codes with no text read in English without a catalog, and in any language with one', () => {
    const { text } = bodies.find(({ title }) => title === 'rails, bare details') ?? {};
    const issues = fromBody(text);
    expect(JSON.stringify(issues)).not.toContain('ZQX');
    expect(firstOf(issues)).toEqual(firstOf(issues, { locale: en }));
    expect(firstOf(issues).password).toBe('Must be at least 12 characters');
    expect(firstOf(issues, { locale: de }).age).toBe('Muss mindestens 18 sein');
  });
});

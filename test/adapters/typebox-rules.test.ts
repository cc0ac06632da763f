import { readFileSync } from 'node:fs';
import { FormatRegistry, Type as Old } from '@sinclair/typebox';
import { TypeCompiler } from '@sinclair/typebox/compiler';
import { labelsFrom, safeParse, toMessage } from 'plainfault';
import Type, { type TSchema } from 'typebox';
import { Compile } from 'typebox/compile';
import Format from 'typebox/format';
import { describe, expect, test } from 'vitest';
import { isVague } from '../support/vague.js';
import { folderOf } from '../support/installed.js';

const issuesOf = (schema: TSchema, input: unknown) =>
  safeParse(Compile(schema), input).issues ?? [];
const messageOf = (schema: TSchema, input: unknown) => toMessage(issuesOf(schema, input));
const [text, number] = [Type.String(), Type.Number()];
const closed = { additionalProperties: false };

describe('every keyword of TypeBox 1', () => {
  // prettier-ignore
  const FAILURES: Record<string, [schema: object, input: unknown]> = {
    additionalProperties: [closed, { a: 1 }],
    anyOf: [{ anyOf: [text, number] }, true],
    boolean: [{ properties: { a: false } }, { a: 1 }],
    const: [{ const: 'a' }, 'b'],
    contains: [{ contains: { const: 'main' } }, []],
    dependencies: [{ dependencies: { cert: ['key'] } }, { cert: 1 }],
    dependentRequired: [{ dependentRequired: { cert: ['key'] } }, { cert: 1 }],
    enum: [{ enum: ['a', 'b'] }, 'c'],
    exclusiveMaximum: [{ exclusiveMaximum: 1 }, 1],
    exclusiveMinimum: [{ exclusiveMinimum: 1 }, 1],
    format: [{ format: 'email' }, 'x'],
    if: [{ if: text, then: { minLength: 2 } }, 'a'],
    maximum: [{ maximum: 1 }, 2],
    maxItems: [{ maxItems: 1 }, [1, 2]],
    maxLength: [{ maxLength: 1 }, 'ab'],
    maxProperties: [{ maxProperties: 1 }, { a: 1, b: 2 }],
    minimum: [{ minimum: 1 }, 0],
    minItems: [{ minItems: 1 }, []],
    minLength: [{ minLength: 2 }, 'a'],
    minProperties: [{ minProperties: 1 }, {}],
    multipleOf: [{ multipleOf: 2 }, 1],
    not: [{ not: { const: 'a' } }, 'a'],
    oneOf: [{ oneOf: [text, number] }, true],
    pattern: [{ pattern: '^\\d{5}$' }, 'x'],
    propertyNames: [{ propertyNames: { minLength: 2 } }, { a: 1 }],
    required: [{ required: ['a'] }, {}],
    type: [text, 1],
    unevaluatedItems: [{ unevaluatedItems: false }, [1]],
    unevaluatedProperties: [{ unevaluatedProperties: false }, { a: 1 }],
    uniqueItems: [{ uniqueItems: true }, [1, 1]],
  };
  const messages = readFileSync(`${folderOf('typebox')}/build/system/locale/en_US.mjs`, 'utf8');
  const keywords = Array.from(messages.matchAll(/case '(\w+)'/g), ([, keyword]) => keyword);

  test('has a case here', () => {
    expect(Object.keys(FAILURES).sort()).toEqual(keywords.sort());
  });

  test.each(Object.entries(FAILURES))('%s is specific', (_keyword, [schema, input]) => {
    const issues = issuesOf(schema, input);
    expect(issues).not.toEqual([]);
    expect(issues.filter((issue) => issue.authored ?? isVague(issue))).toEqual([]);
  });

  // These report on a field or a part, which has an `errorMessage` of its own.
  const ownKeywords = Object.entries(FAILURES).filter(
    ([keyword]) => !/^(?:boolean|dependen\w+|if|propertyNames|required)$/.test(keyword),
  );

  test.each(ownKeywords)('%s keeps an `errorMessage`', (_keyword, [schema, input]) => {
    expect(issuesOf({ ...schema, errorMessage: 'Mine' }, input)).toMatchObject([
      { message: 'Mine' },
    ]);
  });
});

test.each(Format.Entries().map(([format]) => format))('the format %s is named', (format) => {
  const issues = issuesOf({ format }, '( \\{');
  expect(issues).toMatchObject([{ code: 'invalid_format' }]);
  expect(issues.filter(isVague)).toEqual([]);
});

const tagged = (kind: string) => ({ properties: { kind: { const: kind } } });
const needs = (key: string) => ({ required: [key] });
const only = (key: string) => ({ ...needs(key), properties: { [key]: text }, ...closed });

// prettier-ignore
test.each<[TSchema, unknown, RegExp]>([
  [{ dependencies: { cert: ['key'] } }, { cert: 1 }, /^key: .*cert/],
  [{ not: { required: ['a', 'b'] } }, { a: 1, b: 1 }, /together with/],
  [{ oneOf: [needs('file'), needs('url')] }, { file: 1, url: 1 }, /^url: .*together with file/],
  [{ not: needs('old') }, { old: 1 }, /^old: Must be left out$/],
  [{ contains: { const: 'main' } }, ['dev'], /"main"/],
  [{ oneOf: [{ properties: { kind: { const: 'box' }, size: number } }, { not: tagged('box') }] }, { kind: 'box', size: 'x' }, /^size: Must be a number$/],
  [{ ...needs('kind'), allOf: [{ if: tagged('a'), then: needs('x') }, { if: tagged('b'), then: needs('y') }] }, { x: 1 }, /^kind: Must be provided$/],
  [{ anyOf: [{ enum: ['fast', 'slow'] }, { ...text, pattern: '^x-' }] }, 'fsat', /"slow".*"x-".*mean "fast"/],
  [{ anyOf: [{ enum: ['always', 'never'] }, { type: 'object' }] }, 'alwys', /mean "always"/],
  [{ anyOf: [needs('file'), needs('url')] }, {}, /^Must have file or url$/],
  [{ anyOf: [only('file'), only('url')] }, { fiel: 'a' }, /^(?!.*url).*mean "file"/],
  [{ allOf: [{ properties: { colour: text } }], unevaluatedProperties: false }, { color: '' }, /mean "colour"/],
  [{ properties: { version: number }, additionalProperties: { type: 'object' } }, { verison: 1 }, /mean "version"/],
  [{ patternProperties: { '^[a-z]+$': text }, ...closed }, { 'A b': 'x' }, /field name/],
])('the message for $1 says what was meant: $2', (schema, input, says) => {
  expect(messageOf(schema, input)).toMatch(says);
});

test('a fixed message stays whole beside a secret', () => {
  const errorMessage = 'Password is too short';
  const schemas = [
    Compile(Type.Object({ password: Type.String({ minLength: 8, errorMessage }) })),
    Compile(
      Type.Object({
        password: Type.Refine(
          text,
          () => false,
          () => errorMessage,
        ),
      }),
    ),
    TypeCompiler.Compile(Old.Object({ password: Old.String({ minLength: 8, errorMessage }) })),
  ];
  for (const schema of schemas)
    expect(safeParse(schema, { password: 'Pass' }).issues).toMatchObject([
      { message: errorMessage },
    ]);
});

test('a check that throws only while the errors are collected does not hide them', () => {
  const hasHost = (url: string) => !!new URL(url).host;
  FormatRegistry.Set('with-host', hasHost);
  const schemas = [
    Compile(Type.Tuple([number, Type.Refine(text, hasHost)])),
    TypeCompiler.Compile(Old.Tuple([Old.Number(), Old.String({ format: 'with-host' })])),
  ];
  for (const schema of schemas)
    expect(toMessage(safeParse(schema, ['x', 'nope']))).toBe('[0]: Must be a number');
});

test('labels come through references, and options for one call are refused', () => {
  const name = Old.String({ $id: 'Name', title: 'Full name' });
  const schemas = [
    Compile({ Name: Type.String({ title: 'Full name' }) }, Type.Object({ a: Type.Ref('Name') })),
    TypeCompiler.Compile(Old.Object({ a: Old.Ref('Name') }), [name]),
  ];
  for (const schema of schemas) {
    expect(labelsFrom(schema)(['a'])).toBe('Full name');
    // @ts-expect-error TypeBox has none.
    expect(() => safeParse(schema, {}, { validatorOptions: { a: 1 } })).toThrow(/validatorOptions/);
  }
});

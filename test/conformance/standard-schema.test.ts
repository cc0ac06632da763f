import { Schema as S } from 'effect';
import { Schema as S3 } from 'effect3';
import { safeParse, toIssues, type StandardSchema } from 'plainfault';
import { expect, test } from 'vitest';
import { text } from './spec.js';
import { validators, type ValidatorName } from './validators/index.js';

const TOO_SHORT = {
  code: 'too_short',
  path: [],
  params: { min: 3 },
  message: 'Must be at least 3 characters',
};

const schemaOf = (name: ValidatorName) =>
  validators[name].build({ spec: text({ minLength: 3 }) })?.schema as StandardSchema;

const throughStandard = async (schema: StandardSchema) =>
  toIssues(await schema['~standard'].validate('a'));

test.each(['Zod 4', 'Zod Mini', 'Zod 3', 'Valibot', 'ArkType 3', 'ArkType 2'] as const)(
  'the Standard Schema result of %s has the common issue',
  async (name) => {
    expect(await throughStandard(schemaOf(name))).toStrictEqual([TOO_SHORT]);
  },
);

test.each([
  ['Yup', 'this must be at least 3 characters'],
  ['Joi', '"value" length must be at least 3 characters long'],
] as const)('that of %s has only text, so the wrappers go around it', async (name, message) => {
  const schema = schemaOf(name);
  expect(await throughStandard(schema)).toMatchObject([{ code: 'invalid', message }]);
  expect(safeParse(schema, 'a').issues).toStrictEqual([TOO_SHORT]);
});

test.each([
  [
    S.toStandardSchemaV1(S.String.check(S.isMinLength(3))),
    'Expected a value with a length of at least 3',
  ],
  [
    S3.standardSchemaV1(S3.String.pipe(S3.minLength(3))),
    'Expected a string at least 3 character(s) long',
  ],
])('that of Effect has only text, also in the wrappers: $1', async (schema, message) => {
  expect(await throughStandard(schema)).toMatchObject([{ code: 'invalid', message }]);
  expect(safeParse(schema, 'a').issues).toMatchObject([{ code: 'invalid', message }]);
});

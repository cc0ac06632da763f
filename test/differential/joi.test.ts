import fc from 'fast-check';
import Joi from 'joi';
import { safeParse } from 'plainfault';
import { expect, test } from 'vitest';
import { runs } from '../support/fuzz.js';
import { expectAgreement, expectAsyncAgreement, type Verdict } from './agreement.js';

/** A schema, with input that it mostly takes. */
type Sample = readonly [schema: Joi.Schema, input: unknown];

const OVERRIDE = 'Give another';
const stray = fc.constantFrom<unknown>(
  undefined,
  null,
  '',
  'x',
  '7',
  7,
  -1.5,
  true,
  [],
  {},
  { a: 1 },
);
const refuse = (value: unknown) => {
  if (value === 'x' || value === 7) throw new Error('Refused');
  return value;
};
const even = Joi.extend({
  type: 'even',
  base: Joi.number(),
  messages: { 'even.odd': 'Must be even' },
  validate: (value: number, { error }) => ({
    value,
    errors: value % 2 ? error('even.odd') : undefined,
  }),
}) as { even: () => Joi.Schema };
const point = Joi.object({ a: Joi.number() }).id('point');

const LEAVES: Sample[] = [
  [Joi.string().trim().min(2), ' ab '],
  [
    Joi.string()
      .uri()
      .custom((value: string) => new URL(value).href),
    'https://example.com',
  ],
  [Joi.number().integer().max(Joi.ref('$max')), '3'],
  [Joi.number().precision(1).cache(), 1.25],
  [Joi.boolean().truthy('x'), 'x'],
  [Joi.date().iso(), '2030-01-02'],
  [Joi.valid('a', 7), 'a'],
  [even.even(), 2],
  [Joi.object({ a: Joi.link('#point'), b: Joi.link('#point') }).shared(point), { a: { a: 1 } }],
  [Joi.object({ a: Joi.number(), b: Joi.link('..') }), { b: { b: { a: '1' } } }],
  [Joi.object({ a: Joi.number(), b: Joi.number() }).fork('a', (a) => a.required()), { a: 1 }],
];

const MODIFIERS: ((schema: Joi.Schema) => Joi.Schema)[] = [
  (schema) => schema.required(),
  (schema) => schema.allow(null).empty(''),
  (schema) => schema.default(() => 'default'),
  (schema) => schema.failover('failover'),
  (schema) => schema.strip(),
  (schema) => schema.custom(refuse),
  (schema) => schema.error(new Error(OVERRIDE)),
  (schema) => schema.error(() => new Error(OVERRIDE)),
  (schema) => schema.when('$max', { is: 5, then: Joi.required() }),
];

function samples(modifiers: typeof MODIFIERS) {
  return fc.letrec<{ sample: Sample; plain: Sample }>((tie) => {
    const two = fc.tuple(tie('sample'), tie('sample'));
    return {
      plain: fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom(...LEAVES),
        two.map(([[a, x], [b, y]]): Sample => [Joi.object({ a, b }), { a: x, b: y }]),
        two.map(([[a, x], [b]]): Sample => [Joi.object({ a, b }).xor('a', 'b'), { a: x }]),
        two.map(([[a], [b, y]]): Sample => [Joi.alternatives(a, b), y]),
        two.map(([[a, x], [b, y]]): Sample => [Joi.array().items(a, b), [y, x]]),
      ),
      sample: fc
        .tuple(tie('plain'), fc.subarray(modifiers, { maxLength: 1 }), fc.nat(7), stray)
        .map(([[schema, input], [modify], luck, other]): Sample => [
          modify?.(schema) ?? schema,
          luck ? input : other,
        ]),
    };
  }).sample;
}

const options = fc.record(
  {
    abortEarly: fc.boolean(),
    allowUnknown: fc.boolean(),
    convert: fc.boolean(),
    presence: fc.constantFrom('optional', 'required'),
    stripUnknown: fc.boolean(),
    context: fc.constantFrom({ max: 5 }, { max: 9 }),
  },
  { requiredKeys: ['context'] },
);

test('safeParse agrees with validate', () => {
  const verdicts = new Set<boolean>();
  fc.assert(
    fc.property(samples(MODIFIERS), options, ([schema, input], validatorOptions) => {
      expectAgreement(
        { schema, input: () => structuredClone(input), validatorOptions },
        (value) => {
          const result = schema.validate(value, validatorOptions);
          verdicts.add(!result.error);
          return result.error ? 'refused' : { data: result.value };
        },
      );
    }),
    runs(200),
  );
  expect(verdicts.size).toBe(2);
});

test('safeParseAsync agrees with validateAsync', async () => {
  const external = (schema: Joi.Schema) =>
    schema.external((value: unknown, helpers) =>
      Promise.resolve(value === 'a' ? helpers.error('any.invalid') : refuse(value)),
    );
  const asFailure = (error: unknown): Verdict => {
    if (Joi.isError(error) || (error as Error).message === OVERRIDE) return 'refused';
    throw error;
  };
  await fc.assert(
    fc.asyncProperty(
      samples([...MODIFIERS, external]),
      options,
      ([schema, input], validatorOptions) =>
        expectAsyncAgreement(
          { schema, input: () => structuredClone(input), validatorOptions },
          (value) =>
            schema
              .validateAsync(value, validatorOptions)
              .then((data: unknown) => ({ data }), asFailure),
        ),
    ),
    runs(150),
  );
});

test('each branch of a union gets the issues that it gives alone', () => {
  const field = fc.constantFrom(
    ...[
      Joi.string(),
      Joi.string().min(2),
      Joi.string().min(3).email(),
      Joi.number().min(9),
      Joi.valid('x'),
      Joi.valid('y'),
    ].flatMap((schema) => [schema, schema.required()]),
  );
  const branch = fc
    .tuple(
      fc.dictionary(fc.constantFrom('a', 'b', 'c'), field, { noNullPrototype: true }),
      fc.boolean(),
    )
    .map(([keys, isOpen]) => Joi.object(keys).unknown(isOpen));
  const input = fc.dictionary(fc.constantFrom('a', 'b', 'c'), fc.constantFrom('x', 'y', 7));
  const summary = (issues: readonly { code: string; path: unknown[] }[] = []) =>
    issues.map(({ code, path }) => [code, ...path].join(' '));
  fc.assert(
    fc.property(fc.array(branch, { minLength: 2, maxLength: 4 }), input, (branches, value) => {
      const alone = branches.map((each) => summary(safeParse(each, value).issues));
      fc.pre(alone.every((issues) => issues.length));
      const [issue] = safeParse(Joi.alternatives(branches), value, { unions: 'all' }).issues ?? [];
      expect(issue?.code === 'no_match' && issue.params.branches.map(summary)).toEqual(alone);
    }),
    runs(100),
  );
});

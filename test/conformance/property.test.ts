import fc from 'fast-check';
import { formatPath } from 'plainfault';
import { expect, test } from 'vitest';
import { runs } from '../support/fuzz.js';
import { trials } from './arbitraries.js';
import { sorted, toLine } from './mistake.js';
import { issuesBy, type Route } from './routes.js';
import type { Spec } from './spec.js';
import { validators, type ValidatorName } from './validators/index.js';

// ArkType 2 cannot build some of these unions, and Superstruct loses their exclusive bounds.
const COMPLETE = [
  'Zod Mini',
  'Zod 3',
  'Valibot',
  'ArkType 3',
  'Joi',
  'Ajv',
  'TypeBox 1',
  'TypeBox 0.34',
  'Effect 4',
  'Effect 3',
] as const;

/** Builds a schema once, and gives the issues of any value. */
function reader(name: ValidatorName, spec: Spec) {
  const built = validators[name].build({ spec });
  if (!built) throw new Error(`${name} cannot express this schema`);
  return (route: Route, value: unknown) => sorted(issuesBy(route, built, value)?.map(toLine) ?? []);
}

test('the parse wrappers find the mistakes that were planted, in the same words for every validator', () => {
  fc.assert(
    fc.property(trials({ unions: true }), ({ spec, samples }) => {
      const zod = reader('Zod 4', spec);
      const others = COMPLETE.map((name) => [name, reader(name, spec)] as const);
      for (const { value, planted } of samples) {
        const lines = zod('wrapper', value);
        expect(lines.map(([path, code]) => `${path} ${code}`).sort()).toEqual(
          planted.map(({ path, code }) => `${formatPath(path)} ${code}`).sort(),
        );
        for (const [name, read] of others)
          expect(read('wrapper', value), name).toStrictEqual(lines);
      }
    }),
    runs(100),
  );
});

test('outside unions, an error and its input give what the wrappers give', () => {
  fc.assert(
    fc.property(trials({ unions: false }), ({ spec, samples }) => {
      const zod = reader('Zod 4', spec);
      for (const name of [
        'Zod 4',
        'Valibot',
        'ArkType 3',
        'Joi',
        'Ajv',
        'TypeBox 0.34',
        'Effect 4',
        'Effect 3',
      ] as const) {
        const read = reader(name, spec);
        for (const { value } of samples)
          expect(read('input', value), name).toStrictEqual(zod('wrapper', value));
      }
    }),
    runs(60),
  );
});

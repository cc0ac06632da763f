import { type } from 'arktype';
import Joi from 'joi';
import * as root from 'plainfault';
import * as arktype from 'plainfault/arktype';
import * as dom from 'plainfault/dom';
import * as effect from 'plainfault/effect';
import * as forms from 'plainfault/forms';
import * as standard from 'plainfault/standard';
import * as valibot from 'plainfault/valibot';
import * as yup from 'plainfault/yup';
import * as zod from 'plainfault/zod';
import * as zod3 from 'plainfault/zod3';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { string } from 'yup';
import * as z from 'zod';
import * as z3 from 'zod3';
import { thrownBy } from '../support/thrown-by.js';
import { mistakes } from './mistakes/index.js';
import { validators, type ValidatorName } from './validators/index.js';

type Entry = Pick<typeof root, 'safeParse' | 'toIssues'>;

const ENTRIES = { zod, zod3, valibot, arktype, yup, effect, standard };

const COLUMNS: [ValidatorName, Entry][] = [
  ['Zod 4', zod],
  ['Zod Mini', zod],
  ['Zod 3', zod3],
  ['Valibot', valibot],
  ['ArkType 3', arktype],
  ['ArkType 2', arktype],
  ['Yup', yup],
  ['Effect 4', effect],
  ['Effect 3', effect],
];

test.each(COLUMNS)('every mistake in %s reads as it does from the root', (name, entry) => {
  for (const mistake of mistakes) {
    const built = validators[name].build(mistake);
    if (!built) continue;
    const { input } = mistake;
    const issuesFrom = ({ safeParse, toIssues }: Entry) => [
      built.schema && safeParse(built.schema, input).issues,
      toIssues(built.validate(input), { input }),
      toIssues(built.validate(input)),
    ];
    expect(issuesFrom(entry), mistake.name).toStrictEqual(issuesFrom(root));
  }
});

describe.each(Object.entries(ENTRIES))('plainfault/%s', (_name, entry) => {
  const schema = v.object({ age: v.number() });
  const failure = root.safeParse(schema, {});

  test('exports what the root, forms and dom do, and fromResponse', () => {
    const names = [...Object.keys({ ...root, ...forms, ...dom }), 'fromResponse'];
    expect(Object.keys(entry).sort()).toEqual(names.sort());
  });

  test('reads our own outputs', () => {
    const stored: unknown = JSON.parse(JSON.stringify(failure.error));
    for (const source of [failure, failure.error, failure.issues, stored])
      expect(entry.toMessage(source)).toBe('age: Must be provided');
  });

  test('runs what toStandardSchema gave', () => {
    expect(entry.safeParse(root.toStandardSchema(schema), {}).issues).toEqual(failure.issues);
  });

  test('rethrows an error that is no validation failure', () => {
    const error = new RangeError('Out of paper');
    expect(thrownBy(() => entry.toIssues(error))).toBe(error);
  });
});

test('plainfault/standard runs any Standard Schema, as the root runs one that it does not know', () => {
  const issues = [{ message: 'Is not a colour', path: ['tint'] }];
  const schema = {
    '~standard': { version: 1, vendor: 'other', validate: () => ({ issues }) },
  } as const;
  expect(standard.safeParse(schema, {}).issues).toEqual(root.safeParse(schema, {}).issues);
  expect(standard.toMessage(standard.safeParse(z.string('Name it'), 1))).toBe('Name it');
});

test("plainfault/yup reads the result of Yup's own Standard Schema", async () => {
  const result = await string().required()['~standard'].validate(undefined);
  expect(yup.toIssues(result)).toEqual(root.toIssues(result));
});

describe.each<[string, Entry, root.Schema, () => unknown]>([
  ['plainfault/zod', valibot, z.string(), () => z.string().parse(1)],
  ['plainfault/zod3', zod, z3.string(), () => z3.string().parse(1)],
  ['plainfault/valibot', zod, v.string(), () => v.parse(v.string(), 1)],
  ['plainfault/arktype', yup, type('string'), () => type('string').assert(1)],
  ['plainfault/yup', zod3, string(), () => string().required().validateSync(undefined)],
  ['plainfault', effect, Joi.string(), () => Joi.attempt(1, Joi.string())],
])('another entry point names %s', (right, entry, schema, fail) => {
  const advice = new RegExp(`import from ${right}$`);

  test('for its schema', () => {
    root.safeParse(schema, 1);
    expect(() => entry.safeParse(schema, 1)).toThrow(advice);
  });

  test('for its error', () => {
    const error = thrownBy(fail);
    expect(() => entry.toIssues(error)).toThrow(advice);
    expect(() => standard.toIssues(error)).toThrow(advice);
  });
});

import { inspect } from 'node:util';
import { toError, toErrorTree, toFieldErrors, toIssues, toReport, type Options } from 'plainfault';
import { toProblem } from 'plainfault/http';
import { describe, expect, test } from 'vitest';
import { isList, tagOf } from '../../src/model/guards.js';
import { limits } from './limits.js';
import { differenceIn, type Mistake } from './mistake.js';
import { mistakes } from './mistakes/index.js';
import { parseIn } from './run.js';
import { number, object } from './spec.js';
import type { Built } from './validators/dialect.js';
import { validatorNames, validators } from './validators/index.js';

// Keys are left alone: a path is made of them, so they are meant to show.
const CANARY = 'CANARY-7f3a';
const FOUND = /CANARY|7f3a/;
// The second is one slip away from an email address, and so gets a hint.
const DISGUISES = [CANARY, `${CANARY}@example`, [`"${CANARY}"\n`, { inner: CANARY }]];

const isPlain = (value: unknown): value is Record<string, unknown> => tagOf(value) === 'Object';

/** Copies of a value, each with the canary at one more place inside it, or beside what is there. */
function plantedIn(value: unknown): unknown[] {
  const at = (member: unknown) => [...DISGUISES, ...plantedIn(member)];
  if (isList(value)) {
    const items = value
      .slice(0, 2)
      .flatMap((item, index) => at(item).map((each) => value.with(index, each)));
    return [[...value, CANARY], ...items];
  }
  if (tagOf(value) === 'Set') return [new Set([CANARY])];
  if (tagOf(value) === 'Map') return [new Map([['a', CANARY]])];
  if (!isPlain(value)) return [];
  const keys = Object.keys(value);
  return [
    { ...value, sibling: CANARY },
    ...(keys.length ? keys : ['field']).flatMap((key) =>
      at(value[key]).map((each) => ({ ...value, [key]: each })),
    ),
  ];
}

const inputsOf = ({ input }: Mistake) => (isPlain(input) ? plantedIn(input) : DISGUISES);

/** Formatters see nothing but issues, so the source is read once. The error alone keeps hold of it. */
function shown(source: unknown, options?: Options): string {
  const issues = toIssues(source, options);
  if (!issues.length) return '';
  const outputs = [toReport(issues), toFieldErrors(issues), toErrorTree(issues), toProblem(issues)];
  return JSON.stringify([issues, outputs, toError(source, options)]);
}

/** The validator's own result, and that of Standard Schema where it has one. */
async function sourcesOf({ schema, validate }: Built, input: unknown): Promise<unknown[]> {
  const sources = [await validate(input)];
  if (schema && '~standard' in schema) sources.push(await schema['~standard'].validate(input));
  return sources;
}

describe.each(validatorNames)('%s', (name) => {
  const { build } = validators[name];

  test('shows the canary in no output, wherever it is in the input', async () => {
    const outputs: string[] = [];
    for (const mistake of mistakes) {
      const built = build(mistake);
      if (!built) continue;
      // The one known leak, from the error alone. The table holds what it shows, and the docs warn of it.
      const leaks = differenceIn(mistake, name, 'error')?.limit === limits.dataInAjv;
      for (const input of inputsOf(mistake)) {
        if (built.schema) outputs.push(shown(await parseIn(name, built.schema, input)));
        for (const source of await sourcesOf(built, input))
          outputs.push(shown(source, { input }), leaks ? '' : shown(source));
      }
    }
    expect(outputs.filter(Boolean).length).toBeGreaterThan(300);
    expect(outputs.filter((output) => FOUND.test(output))).toEqual([]);
  });

  test('shows it in no logged error, and does show it when asked', async () => {
    const input = { field: CANARY };
    const built = build({ spec: object({ field: number() }) });
    const source = await built?.validate(input);
    const result = built?.schema && (await parseIn(name, built.schema, input));
    const errors = [toError(source), result?.error];
    expect(inspect(errors, { depth: null })).not.toMatch(FOUND);
    expect(shown(source, { input, reveal: true })).toMatch(FOUND);
  });
});

// Our work on a failure may grow with the input and with the validator's own work, and no faster.
import fc from 'fast-check';
import { safeParse, toMessage } from 'plainfault';
import { beforeAll, describe, expect, test } from 'vitest';
import { runs } from '../support/fuzz.js';
import { bundle, printedBy } from './child-process.js';
import { stalls, validators } from './recursive-schemas.js';

interface Steps {
  own: number;
  all: number;
  message: string;
}

const names = Object.keys(stalls) as (keyof typeof stalls)[];
const [DEEP, WIDE] = [names.slice(0, 4), names.slice(4)];

beforeAll(() => {
  bundle('steps-run.js');
});

describe.each(Object.keys(validators))('%s', (validator) => {
  test('twice the depth, width or length of a key takes steps in proportion', () => {
    // The own work of these is exponential in the depth.
    const depth = /^(?:zod3|ajv|typebox|joi|superstruct)$/.test(validator) ? 2 : 6;
    const cases = [
      ...DEEP.map((name) => [validator, name, validator === 'typebox' ? 1 : depth]),
      ...WIDE.map((name) => [validator, name, 15]),
    ];
    const rows = printedBy('steps-run.js', JSON.stringify(cases)) as Record<string, Steps>[];
    expect(rows).toHaveLength(names.length);
    for (const [at, { small, large }] of rows.entries()) {
      if (!small || !large) throw new Error('A size is missing');
      // In a deeper value there are more issues, and each has a longer path.
      const allowed = (at < DEEP.length ? 2 : 1.25) * Math.max(2, large.own / small.own);
      expect(large.all / small.all, names[at]).toBeLessThan(allowed);
    }
  });
});

describe.each(['zod', 'zod3', 'valibot', 'ajv'] as const)('generated schemas in %s', (name) => {
  const { build, run } = validators[name];
  const KEYS = ['a', 'b', 'c', 'd'];

  type Words = Parameters<NonNullable<ReturnType<(typeof stalls)[(typeof DEEP)[0]]>['root']>>[0];

  /** Kinds of node that each name some of the keys. With tags, each also has its own `type`. */
  const shapes = fc.record({
    kinds: fc.array(fc.subarray(KEYS), { minLength: 2, maxLength: 8 }),
    isTagged: fc.boolean(),
    route: fc.array(fc.nat(), { minLength: 4, maxLength: 4 }),
    stray: fc.constantFrom(...KEYS, 'other'),
    strayAt: fc.nat(4),
  });

  function readsOf(input: object, work: (counted: unknown) => unknown): number {
    let reads = 0;
    const counting = (value: unknown): unknown => {
      if (typeof value !== 'object' || !value) return value;
      const members = Object.entries(value).map(([key, member]) => [key, counting(member)]);
      const copy = Object.assign(
        Array.isArray(value) ? [] : {},
        Object.fromEntries(members),
      ) as object;
      return new Proxy(copy, {
        get: (target, key): unknown => (reads++, Reflect.get(target, key)),
      });
    };
    work(counting(input));
    return reads;
  }

  test('a stray key costs reads in proportion to the input and those of the validator', () => {
    const property = fc.property(shapes, ({ kinds, isTagged, route, stray, strayAt }) => {
      const tagOf = (at: number) => (isTagged ? { type: `n${at}` } : {});
      const fields = (keys: string[], value: unknown) =>
        Object.fromEntries(keys.map((key) => [key, value]));
      /* eslint-disable @typescript-eslint/no-unsafe-call, @typescript-eslint/no-unsafe-member-access, @typescript-eslint/no-unsafe-return, @typescript-eslint/no-unsafe-assignment -- the builders are untyped */
      const schema = build({
        node: (t: Words, self: unknown) =>
          (isTagged ? t.tagged : t.union)(
            kinds.map((keys, at) =>
              t.strict({
                ...(isTagged && { type: t.literal(`n${at}`) }),
                ...fields(keys, t.string),
                content: t.list(self),
              }),
            ),
          ),
        root: (t: Words, doc: unknown) =>
          t.union([t.strict({ a: t.string, doc }), t.strict({ b: t.string, c: t.string, doc })]),
      }) as never;
      const [doc] = route.reduce<object[]>((content, choice, level) => {
        const at = choice % kinds.length;
        const extra = level === strayAt && { [stray]: 'x' };
        return [{ ...tagOf(at), ...fields(kinds[at] ?? [], 'x'), ...extra, content }];
      }, []);
      const input = { a: 'x', doc, ...(strayAt === route.length && { [stray]: 'x' }) };
      const own = readsOf(input, (counted) => run(schema, counted as never));
      /* eslint-enable */
      const ours = readsOf(input, (counted) => toMessage(safeParse(schema, counted)));
      // Each issue's value is looked up along its path.
      expect(ours).toBeLessThan(25 * own + 40 * JSON.stringify(input).length);
    });
    fc.assert(property, runs(12));
  });

  test.each([
    [DEEP[0], 'title'],
    [DEEP[1], 'stray'],
  ] as const)('%s, 30 deep, is the one issue', (stall, key) => {
    const shape = stalls[stall as (typeof DEEP)[0]](30);
    const { issues = [] } = safeParse(build(shape as never) as never, shape.input);
    expect(issues.map(({ code, path }) => [code, path.at(-1)])).toEqual([['unknown_key', key]]);
  });
});

import { Type as Old } from '@sinclair/typebox';
import { TypeCompiler } from '@sinclair/typebox/compiler';
import { type } from 'arktype';
import Joi from 'joi';
import { parseAsync, safeParse, safeParseAsync, toIssues, type Schema } from 'plainfault';
import * as s from 'superstruct';
import Type from 'typebox';
import { Compile } from 'typebox/compile';
import * as Plain from 'typebox/schema';
import * as v from 'valibot';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import * as yup from 'yup';
import * as z from 'zod';
import { z as z3 } from 'zod3';
import { badOrder, failures } from '../hardening/failures.js';

/** A schema as it would look once a later version has dropped a private member. */
function without<Target extends object>(target: Target, [name, ...inner]: string[]): Target {
  return new Proxy((typeof target === 'function' ? () => undefined : {}) as Target, {
    get(_, key) {
      const member: unknown = Reflect.get(target, key);
      if (key === name) return inner.length ? without(member as object, inner) : undefined;
      return typeof member === 'function' ? (member.bind(target) as unknown) : member;
    },
  });
}

/** A schema that keeps all but these methods to itself, as one with `#private` fields does. */
function sealed<Target extends object>(target: Target, methods: (keyof Target)[]): Target {
  const bound = methods.map((name) => [name, (target[name] as () => unknown).bind(target)]);
  return Object.fromEntries(bound) as Target;
}

const sealedTypeBox = (schema: Type.TSchema) =>
  sealed(Compile(schema), ['IsAccelerated', 'Type', 'Context', 'Check', 'Errors', 'Decode']);

const zod3 = z3.object({ name: z3.string().min(3) });
const typebox = Type.Object({ name: Type.String({ minLength: 3 }) });
const oldTypebox = TypeCompiler.Compile(Old.Object({ name: Old.String({ minLength: 3 }) }));
const struct = s.object({ name: s.size(s.string(), 3, 9) });
const zod = z.object({ name: z.string().min(3) });
const valibot = v.object({ name: v.pipe(v.string(), v.minLength(3)) });

describe.each<[string, Schema, string]>([
  ['Zod 4', without(zod, ['_zod', 'run']), 'too_short'],
  ['Zod 3', without(zod3, ['_def']), 'too_short'],
  ['TypeBox', sealedTypeBox(typebox), 'too_short'],
  [
    'typebox/schema',
    sealed(Plain.Compile(typebox), ['IsAccelerated', 'Schema', 'Check', 'Errors']),
    'too_short',
  ],
  ['TypeBox 0.34', without(oldTypebox, ['checkFunc']), 'too_short'],
  ['Superstruct', without(struct, ['entries']), 'too_short'],
  ['Valibot', without(valibot, ['~run']), 'too_short'],
  ['ArkType', without(type({ name: 'string >= 3' }), ['branches']), 'too_short'],
  ['Joi', without(Joi.object({ name: Joi.string().min(3) }), ['_rules']), 'too_short'],
  ['Yup', without(yup.object({ name: yup.string().min(3) }), ['_validate']), 'too_short'],
])('%s without its private API', (_name, schema, code) => {
  test('gives the output', async () => {
    expect(await parseAsync(schema, { name: 'abc' })).toEqual({ name: 'abc' });
  });

  test('gives the issues', async () => {
    const { issues } = await safeParseAsync(schema, { name: 'a' });
    expect(issues).toMatchObject([{ code, path: ['name'] }]);
  });
});

test("Zod's public calls keep a sync wrapper sync, and an author's message", () => {
  const schema = without(z.string().min(3, 'Invalid input'), ['_zod', 'run']);
  expect(safeParse(schema, 'a').issues).toMatchObject([{ message: 'Invalid input' }]);
});

test('a TypeBox validator that cannot check a part gives its own first eight errors', () => {
  const schema = Type.Array(Type.String());
  const input = Array.from({ length: 12 }, (_, at) => at);
  const all = safeParse(Compile(schema), input).issues;
  expect(all).toHaveLength(12);
  expect(safeParse(sealedTypeBox(schema), input).issues).toEqual(all?.slice(0, 8));
});

test('a TypeBox refinement that cannot be watched is asked again', () => {
  const check = vi.fn(() => false);
  const schema = Type.Refine(Type.String(), check, () => 'Is taken');
  schema['~refine'].forEach(Object.freeze);
  expect(safeParse(Compile(schema), 'a').issues).toMatchObject([{ message: 'Is taken' }]);
  expect(check.mock.calls.length).toBeGreaterThan(1);
});

test('the branches of a Superstruct union that keeps its context are told apart by their order', () => {
  const union = s.union([
    s.object({ via: s.literal('post'), zip: s.string() }),
    s.object({ via: s.literal('locker'), box: s.number() }),
  ]);
  const { validator } = union;
  union.validator = (value, { path, branch }) => validator(value, { path, branch });
  expect(safeParse(union, { via: 'locker', box: 'x' }).issues).toMatchObject([
    { code: 'invalid_type', path: ['box'] },
  ]);
});

test("without Zod's global config, its English is still known", () => {
  const result = zod.safeParse({ name: 'a' });
  expect(result.error?.issues).toHaveLength(1);
  vi.stubGlobal('__zod_globalConfig', undefined);
  onTestFinished(() => void vi.unstubAllGlobals());
  expect(toIssues(result)).toMatchObject([{ message: 'Must be at least 3 characters' }]);
});

test("without class-validator's metadata, limits are read from its messages", () => {
  const errors = failures['class-validator']?.(badOrder('text'));
  vi.stubGlobal('classValidatorMetadataStorage', undefined);
  onTestFinished(() => void vi.unstubAllGlobals());
  expect(toIssues(errors)).toContainEqual(
    expect.objectContaining({ path: ['name'], code: 'too_long', params: { max: 2 } }),
  );
});

import { type } from 'arktype';
import Joi from 'joi';
import { parseAsync, safeParse, safeParseAsync, toIssues, type Schema } from 'plainfault';
import * as v from 'valibot';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import * as yup from 'yup';
import * as z from 'zod';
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

const zod = z.object({ name: z.string().min(3) });
const valibot = v.object({ name: v.pipe(v.string(), v.minLength(3)) });

describe.each<[string, Schema, string]>([
  ['Zod 4', without(zod, ['_zod', 'run']), 'too_short'],
  ['Valibot', without(valibot, ['~run']), 'too_short'],
  ['ArkType', without(type({ name: 'string >= 3' }), ['branches']), 'too_short'],
  // These two fall back on Standard Schema, where they give only text.
  ['Joi', without(Joi.object({ name: Joi.string().min(3) }), ['$_modify']), 'invalid'],
  ['Yup', without(yup.object({ name: yup.string().min(3) }), ['_validate']), 'invalid'],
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

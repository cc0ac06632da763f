// Each validator as a later version might be: its real source with one thing changed.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { build } from 'esbuild';
import * as root from 'plainfault';
import * as forArkType from 'plainfault/arktype';
import * as forValibot from 'plainfault/valibot';
import * as forYup from 'plainfault/yup';
import * as forZod from 'plainfault/zod';
import * as forZod3 from 'plainfault/zod3';
import { describe, expect, test } from 'vitest';

const SECRET = 'sent-by-a-stranger';

/** By package: a program that exports a schema, and the entry point for it. */
const PROGRAMS = {
  valibot: [
    `import * as v from 'valibot';
     export default v.object({ mail: v.pipe(v.string(), v.email()), plan: v.picklist(['a', 'b']), age: v.number() });`,
    forValibot,
  ],
  zod: [
    `import * as z from 'zod';
     export default z.object({ mail: z.email(), plan: z.enum(['a', 'b']), age: z.number() });`,
    forZod,
  ],
  zod3: [
    `import { z } from 'zod3';
     export default z.object({ mail: z.string().email(), plan: z.enum(['a', 'b']), age: z.number() });`,
    forZod3,
  ],
  yup: [
    `import * as y from 'yup';
     export default y.object({ mail: y.string().email(), plan: y.string().oneOf(['a', 'b']), age: y.number() });`,
    forYup,
  ],
  arktype: [
    `import { type } from 'arktype2';
     export default type({ mail: 'string.email', plan: "'a' | 'b'", age: 'number' });`,
    forArkType,
  ],
} as const;

type Change = readonly [from: RegExp, to: string];

async function changedSchema(program: string, [from, to]: Change): Promise<root.Schema> {
  let changes = 0;
  const { outputFiles } = await build({
    stdin: { contents: program, resolveDir: join(import.meta.dirname, '..') },
    bundle: true,
    write: false,
    format: 'iife',
    globalName: 'program',
    plugins: [
      {
        name: 'change',
        setup(bundler) {
          bundler.onLoad({ filter: /\.m?js$/ }, ({ path }) => {
            const source = readFileSync(path, 'utf8');
            changes += source.match(from)?.length ?? 0;
            return { contents: source.replace(from, to) };
          });
        },
      },
    ],
  });
  expect(changes).toBeGreaterThan(0);
  // In a realm of its own, the copy shares no settings with the real package.
  return runInNewContext(`${outputFiles[0]?.text ?? ''}; program.default`, {
    ...WEB,
  }) as root.Schema;
}

const WEB = { File, Blob, FormData, Headers, Request, Response, URL };

// prettier-ignore
describe.each<[keyof typeof PROGRAMS, string, Change]>([
  ['valibot', 'has another name for ~run', [/~run/g, '~go']],
  
  ['valibot', 'says "Got"', [/but r` : "R"\}eceived/g, 'but g` : "G"}ot']],
  ['zod', 'freezes its issues', [/return full;/g, 'return Object.freeze(full);']],
  ['zod', 'has another name for run', [/\.run\b/g, '.go']],
  ['zod', 'skips run in ~standard', [/inst\._zod\.run\(\{ value, issues/g, 'inst._zod.parse({ value, issues']],
  ['zod3', 'has another name for _parseSync', [/_parseSync/g, '_parseNow']],
  ['zod3', 'has another name for _def', [/\b_def\b/g, '_definition']],
  ['zod3', 'says "got"', [/, received /g, ', got ']],
  ['yup', 'has another mark', [/__isYupSchema__/g, '__isSchema__']],
  ['yup', 'has another name for _validate', [/\b_validate\b/g, '_check']],
  ['yup', 'words a wrong type otherwise', [/but the final value was/g, 'yet it was']],
  ['arktype', 'has another name for traverse', [/(?<=[. ])traverse(?=\()/g, 'walk']],
  ['arktype', 'says "got"', [/\(was /g, '(got ']],
])('a copy of %s that %s', (name, _, change) => {
  const [program, entry] = PROGRAMS[name];

  test('parses, names each field and shows no input, through both entry points', async () => {
    const schema = await changedSchema(program, change);
    const valid = { mail: 'kim@example.org', plan: 'a', age: 1 };
    const invalid = { mail: SECRET, plan: SECRET, age: SECRET };
    for (const { safeParseAsync, toErrorObject } of [root, entry]) {
      expect(await safeParseAsync(schema, valid)).toEqual({ success: true, data: valid });
      const result = await safeParseAsync(schema, invalid);
      expect(result.issues?.map(({ path }) => path.join()).sort()).toEqual(['age', 'mail', 'plan']);
      expect(result.issues?.map(({ code }) => code)).not.toContain('required');
      expect(JSON.stringify(toErrorObject(result))).not.toContain(SECRET);
    }
  });
});

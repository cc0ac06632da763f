import 'reflect-metadata';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Logger } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import type { NestExpressApplication } from '@nestjs/platform-express';
import { safeParse } from 'plainfault';
import { toProblem } from 'plainfault/http';
import { de } from 'plainfault/locales/de';
import ts from 'typescript';
import { afterAll, expect, test } from 'vitest';
import { z } from 'zod';
import { outline, post, problemOf, SECRET } from './shared/loopback.js';

const APP = `
import { Body, Controller, Get, Module, NotFoundException, Post, Query } from '@nestjs/common';
import { IsEmail, IsIn, IsOptional, MinLength } from 'class-validator';

class Signup {
  @IsEmail() email: string;
  @MinLength(12) password: string;
}
class Search {
  @IsOptional() @IsIn(['fast', 'safe']) mode?: string;
}

@Controller()
class Users {
  @Post() create(@Body() body: Signup, @Query() query: Search) { return body; }
  @Get('gone') gone() { throw new NotFoundException(); }
  @Get('outage') outage() { throw new Error('down'); }
}

@Module({ controllers: [Users] })
export class AppModule {}
`;

interface Compiled {
  readonly AppModule: new () => unknown;
  readonly usePlainfault: (app: NestExpressApplication) => void;
}

/** The manual's recipe and an app, compiled as Nest's CLI would: a pipe needs decorator metadata. */
async function compile(): Promise<Compiled> {
  const page = readFileSync(join(import.meta.dirname, '../../../docs/servers.md'), 'utf8');
  const [, recipe = ''] = /^```typescript\n([^]*?)^```/m.exec(page) ?? [];
  const { outputText } = ts.transpileModule(recipe + APP, {
    compilerOptions: {
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.ESNext,
      experimentalDecorators: true,
      emitDecoratorMetadata: true,
    },
  });
  const folder = join(import.meta.dirname, '.generated');
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'nest.js'), outputText);
  return (await import(join(folder, 'nest.js'))) as Compiled;
}

const { AppModule, usePlainfault } = await compile();
Logger.overrideLogger(false);
const app = await NestFactory.create<NestExpressApplication>(AppModule);
usePlainfault(app);
await app.listen(0, '127.0.0.1');
afterAll(() => app.close());

const url = await app.getUrl();
const good = { email: 'a@example.com', password: 'long enough to pass' };

test.each([
  ['en', {}],
  ['de', { locale: de }],
])('a bad body gets the problem that Zod would give, in %s', async (language, options) => {
  const bad = { email: SECRET, password: SECRET };
  const twin = z.object({ email: z.email(), password: z.string().min(12) });
  const response = await post(url, bad, { 'accept-language': language });
  expect(response.status).toBe(400);
  expect(response.headers.get('content-type')).toBe('application/problem+json');
  expect(await response.json()).toEqual(
    toProblem(safeParse(twin, bad, { ...options, in: 'body' })),
  );
});

test('an issue says where it was', async () => {
  expect(await outline(post(`${url}?mode=x`, good))).toEqual(['400', 'query #/mode invalid_value']);
});

test('malformed JSON is not quoted', async () => {
  const problem = await problemOf(post(url, `{"a": ${SECRET}`));
  expect(problem).toMatchObject({ status: 400, errors: [{ code: 'invalid_format', path: [] }] });
  expect(JSON.stringify(problem)).not.toContain('FAKE');
});

test.each([
  ['', 'application/json'],
  [SECRET, 'text/plain'],
])('the body %j of type %s lacks every field', async (body, contentType) => {
  expect(await outline(post(url, body, { 'content-type': contentType }))).toEqual([
    '400',
    'body #/email required',
    'body #/password required',
  ]);
});

test('good requests and other errors are left to Nest', async () => {
  expect(await (await post(url, { ...good, admin: true })).json()).toEqual(good);
  expect(await (await fetch(`${url}/gone`)).json()).toMatchObject({ statusCode: 404 });
  expect(await (await fetch(`${url}/outage`)).json()).toMatchObject({ statusCode: 500 });
});

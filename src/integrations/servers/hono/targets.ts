import type { HonoRequest, ValidationTargets } from 'hono';
import type { IssueLocation } from '../../../model/issue.js';
import { isJsonType, mediaTypeOf } from '../http/headers.js';
import { malformed, wrongContentType } from '../shared/body-faults.js';
import { parseCookies } from '../shared/cookies.js';
import type { Rejection } from '../shared/rejection.js';

/** The part of a request, under Hono's name for it. */
export type Target = keyof ValidationTargets;

type Reading = { readonly value: unknown } | { readonly fault: Rejection };

const FORM_TYPES = ['application/x-www-form-urlencoded', 'multipart/form-data'];

// Both readers fetch the body outside their `try`, so that a failure such as that of `bodyLimit`
// is not taken for bad syntax. Hono keeps the body for later readers.

async function readJson(request: HonoRequest): Promise<Reading> {
  const text = await request.text();
  if (!text) return { value: undefined };
  if (!isJsonType(mediaTypeOf(request.raw.headers))) return { fault: wrongContentType() };
  try {
    return { value: JSON.parse(text) };
  } catch {
    return { fault: malformed('json') };
  }
}

async function readForm(request: HonoRequest): Promise<Reading> {
  const { byteLength } = await request.arrayBuffer();
  if (!FORM_TYPES.includes(mediaTypeOf(request.raw.headers)))
    return byteLength ? { fault: wrongContentType(FORM_TYPES) } : { value: undefined };
  try {
    return { value: { ...(await request.parseBody({ all: true })) } };
  } catch {
    return { fault: malformed('multipart') };
  }
}

function readQuery(request: HonoRequest): Reading {
  const entries = Object.entries(request.queries());
  const value = Object.fromEntries(
    entries.map(([key, all]) => [key, all.length > 1 ? all : all[0]]),
  );
  return { value };
}

/** What each target is called in an issue, and how its value is read. */
export const TARGETS: Record<
  Target,
  readonly [IssueLocation, (request: HonoRequest) => Reading | Promise<Reading>]
> = {
  json: ['body', readJson],
  form: ['body', readForm],
  query: ['query', readQuery],
  param: ['params', (request) => ({ value: request.param() })],
  header: ['header', (request) => ({ value: request.header() })],
  cookie: ['cookie', (request) => ({ value: parseCookies(request.header('cookie')) })],
};

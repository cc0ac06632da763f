// An app's code, written against the types of version 0.1.0. It is compiled, never run.
import { initTRPC } from '@trpc/server';
import { Ajv } from 'ajv';
import express, { type Request, type Response } from 'express';
import Fastify from 'fastify';
import { Hono, type MiddlewareHandler } from 'hono';
import {
  defineAdapter,
  defineFormatter,
  humanize,
  parse as parseAny,
  safeParse,
  toIssues,
  toMessage as toAnyMessage,
  ValidationError,
  withDefaults,
  withValidation,
  type Adapter,
  type Bound,
  type Catalog,
  type Defaults,
  type Formatter,
  type InferInput,
  type InferOutput,
  type Issue,
  type MessageKey,
  type MessageOptions,
  type Options,
  type ParseOptions,
  type Phrase,
  type Schema,
} from 'plainfault';
import { formAction, type FormActionOptions } from 'plainfault/action';
import { bindForm, type BindFormOptions } from 'plainfault/dom';
import { parseEnv, type EnvOptions } from 'plainfault/env';
import * as forExpress from 'plainfault/express';
import { plainfault, type PlainfaultOptions } from 'plainfault/fastify';
import { hookFormResolver, tanstackValidator } from 'plainfault/forms';
import * as forHono from 'plainfault/hono';
import { fromI18next } from 'plainfault/i18next';
import { parseJson, type ConfigOptions } from 'plainfault/json';
import { errorFormatter, type ErrorFormatterOptions } from 'plainfault/trpc';
import * as v from 'valibot';
import * as yup from 'yup';
import * as z from 'zod';

interface User {
  name: string;
  age: number;
}
const inZod = z.object({ name: z.string(), age: z.number() });
const inValibot = v.object({ name: v.string(), age: v.number() });
const inJsonSchema = new Ajv().compile<User>({ type: 'object' });
const inYup = yup.object({ name: yup.string().required(), age: yup.number().required() });

// Functions that are bound, passed on and exported.

const defaults: Defaults<'first'> = { labels: humanize, grouping: 'first' };
export const bound: Bound<'first'> = withDefaults(defaults);
export const { parse, safeParseAsync, toMessage, toFieldErrors, toError } = withDefaults(defaults);
export const helpers = { safeParse, toIssues, withValidation, withDefaults, hookFormResolver };
export const text: Formatter<string, MessageOptions> = toAnyMessage;
export const toCodes = defineFormatter((issues) => issues.map(({ code }) => code));
export const parseUser = safeParse<typeof inZod>;

// Options that are held in a variable, whatever the schema.

declare const form: HTMLFormElement;
declare const common: Options<User>;
declare const forParse: ParseOptions<User>;
declare const untyped: ParseOptions;
declare const forEnv: EnvOptions<User>;
declare const forFile: ConfigOptions<User>;
declare const forAction: FormActionOptions<User>;
declare const forForm: BindFormOptions<typeof inZod>;

export const calls: unknown[] = [
  safeParse(inZod, {}, common),
  safeParse(inZod, {}, forParse),
  safeParse(inValibot, {}, forParse),
  safeParse(inYup, {}, untyped),
  withDefaults(untyped).parse(inYup, {}, untyped),
  withValidation(inZod, (user) => user.age, forParse),
  toAnyMessage(inZod.safeParse({}), forParse),
  hookFormResolver(inZod, forParse),
  tanstackValidator(inValibot, forParse),
  safeParse(inJsonSchema, {}, forParse),
  parseEnv(inZod, forEnv),
  parseEnv(inJsonSchema, untyped),
  parseJson(inZod, '{}', forFile),
  formAction(inZod, (user) => user.age, forAction),
  bindForm(form, forForm),
  toIssues([], { ...fromI18next(String), in: 'body' }),
];

export function parseBody<Of extends Schema>(
  schema: Of,
  options?: ParseOptions<InferInput<Of>>,
): InferOutput<Of> {
  return parseAny(schema, {}, options);
}

export const age: number = parseAny(inYup, {}, untyped).age + parseEnv(inZod, forEnv).age;

// Errors and issues.

export class SignUpError extends ValidationError<User> {
  readonly step = 1;
}

export function inspect(error: unknown): Issue[] | number {
  if (error instanceof SignUpError) return error.step;
  return error instanceof ValidationError ? error.issues : [];
}

export const stored: Issue[] = [{ code: 'required', path: ['name'], params: {}, message: '' }];

// A catalog and an adapter of the app's own.

type Key =
  | 'required'
  | 'invalid_type'
  | 'invalid_type.null'
  | 'invalid_type.undefined'
  | 'invalid_type.unnamed'
  | 'not_integer'
  | 'too_short'
  | 'too_short.bytes'
  | 'too_short.words'
  | 'too_short.empty'
  | 'too_long'
  | 'too_long.bytes'
  | 'too_long.words'
  | 'wrong_length'
  | 'wrong_length.bytes'
  | 'wrong_length.words'
  | 'too_few'
  | 'too_many'
  | 'wrong_count'
  | 'too_small'
  | 'too_small.exclusive'
  | 'too_big'
  | 'too_big.exclusive'
  | 'too_early'
  | 'too_early.exclusive'
  | 'too_late'
  | 'too_late.exclusive'
  | 'file_too_small'
  | 'file_too_big'
  | 'invalid_file_type'
  | 'not_multiple'
  | 'invalid_format'
  | 'invalid_format.lowercase'
  | 'invalid_format.uppercase'
  | 'invalid_format.trimmed'
  | 'invalid_format.digits'
  | 'invalid_format.alphanumeric'
  | 'pattern_mismatch'
  | 'missing_prefix'
  | 'missing_suffix'
  | 'missing_substring'
  | 'invalid_value'
  | 'invalid_value.checked'
  | 'forbidden_value'
  | 'forbidden_value.unnamed'
  | 'unknown_key'
  | 'not_unique'
  | 'must_match'
  | 'must_differ'
  | 'no_match'
  | 'no_match.unnamed'
  | 'check_failed'
  | 'invalid';
type Type = 'string' | 'number' | 'bigint' | 'boolean' | 'date' | 'array' | 'object' | 'file';
type Format =
  | 'email'
  | 'url'
  | 'uuid'
  | 'date'
  | 'time'
  | 'datetime'
  | 'duration'
  | 'ip'
  | 'ipv4'
  | 'ipv6'
  | 'hostname'
  | 'phone'
  | 'credit_card'
  | 'iban'
  | 'hex_color'
  | 'emoji'
  | 'base64'
  | 'json';
type Word =
  | 'field'
  | 'separator'
  | 'quote'
  | 'suggestion'
  | 'others'
  | 'more'
  | 'repeats'
  | 'received'
  | 'key'
  | 'title';

declare const phrases: Record<Key, Phrase>;
declare const types: Record<Type, string>;
declare const formats: Record<Format, string>;
declare const words: Record<Word, Phrase>;
const messages: Record<MessageKey, Phrase> = phrases;
export const catalog: Catalog = { tag: 'la', messages, types, formats, words };

export const adapter: Adapter<string> = defineAdapter({
  name: 'missing-fields',
  extract: (source) => (Array.isArray(source) ? source.map(String) : undefined),
  convert: (names, { input }) =>
    names.map((name) => ({ code: 'required', params: {}, path: [name], value: input })),
});
export const ownIssues = toIssues(['name'], { adapters: [adapter], locale: catalog });

// Servers.

declare const forRoute: forExpress.ValidateOptions<{ body: User }>;
declare const forHandler: forHono.ValidateOptions<User>;
declare const forPlugin: PlainfaultOptions;
declare const forRouter: ErrorFormatterOptions;

express()
  .post('/', forExpress.validate({ body: inZod }, forRoute), (request, response) => {
    response.json(request.body.age + response.locals.valid.body.age);
  })
  .put('/', forExpress.validate({ body: inYup }, untyped), (_: Request, response: Response) => {
    response.end();
  })
  .use(forExpress.errorHandler(untyped));

export const app = new Hono()
  .onError(forHono.onError(untyped))
  .post('/', forHono.validate('json', inZod, forHandler), (c) => c.json(c.req.valid('json').age))
  .put('/', forHono.validate('json', inValibot, untyped), (c) => c.json(c.req.valid('json').age));

export const middleware: MiddlewareHandler = forHono.validate('json', inJsonSchema, untyped);

void Fastify().register(plainfault, forPlugin);

export const trpc = initTRPC.create({ errorFormatter: errorFormatter(forRouter) });
export const withContext = initTRPC
  .context<{ user: User }>()
  .create({ errorFormatter: errorFormatter({ locale: catalog }) });

// Options and callbacks as apps of each release use them: passed in, and read or called.
// It is compiled, never run.
import type { Context, Env } from 'hono';
import {
  safeParse,
  toMessage,
  withValidation,
  type Issue,
  type Labels,
  type MessageOptions,
  type Options,
  type Path,
  type toStandardSchema,
} from 'plainfault';
import type { formAction } from 'plainfault/action';
import type { hookFormResolver, tanstackValidator } from 'plainfault/forms';
import type { ValidateOptions } from 'plainfault/hono';
import { de } from 'plainfault/locales/de';
import * as z from 'zod';

declare const issue: Issue;
declare const given: Options & MessageOptions;
declare const context: Context<Env>;
const schema = z.object({ name: z.string() });

// Version 0.1.0

const inLanguage = (each: Issue): string => each.message;

export const first: Options & MessageOptions = {
  translate: (each) => given.translate?.(each),
  labels: (path) => (typeof given.labels === 'function' ? given.labels(path) : undefined),
  messages: { required: (each) => each.message },
  formatIssue: (each, parts) => given.formatIssue?.(each, parts) ?? parts.text,
};
export const named: Options = { translate: inLanguage };
export const takenOut: ((each: Issue) => string | undefined) | undefined = given.translate;
export const labelOf: Labels = (path: Path) => path.join();

export const localeOf = (options?: Parameters<typeof withValidation>[2]) => options?.locale;
export const ofAction = (options?: Parameters<typeof formAction>[2]) => options?.locale;
export const ofResolver = (options?: Parameters<typeof hookFormResolver>[1]) => options?.locale;
export const ofTanstack = (options?: Parameters<typeof tanstackValidator>[1]) => options?.locale;
export const wrapped = (options?: Parameters<typeof withValidation>[2]) =>
  withValidation(schema, String, options);

export const checked = (options: ValidateOptions<string>) => options.check?.('a', context);

// Version 0.2.0

export const second: Options = {
  translate: (each, { keys, values }) => given.translate?.(each, { keys, values }) ?? keys[0],
  controls: (path) => (typeof given.controls === 'function' ? given.controls(path) : undefined),
};
type Translation = Parameters<NonNullable<Options['translate']>>[1];
export const typed: Options = { translate: (_each: Issue, { keys }: Translation) => keys[0] };
export const called = given.translate?.(issue, { keys: [], values: {} });

export const fromFunction = withValidation(schema, String, () => ({ locale: de }));
export const fromPromise = withValidation(schema, String, () => Promise.resolve({ locale: de }));
export function resolved(options: NonNullable<Parameters<typeof toStandardSchema>[1]>) {
  return typeof options === 'function' ? options() : options;
}
export const forRequest = (options: ValidateOptions) => options.forRequest?.(context, de);
export const message = toMessage(safeParse(schema, {}), { ...first, ...second });

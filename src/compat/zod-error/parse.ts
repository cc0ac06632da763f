import { WRAPPED_ISSUES } from '../../adapters/shared/zod-family.js';
import { inheritsFromError } from '../shared/error.js';
import { isZodError, type AnyZodError } from '../shared/zod.js';
import { generateErrorMessage } from './message.js';
import type { ErrorMessageOptions, SafeParseReturnType } from './types.js';

type ZodResult<Output> = { success: true; data: Output } | { success: false; error: AnyZodError };

/** A schema of Zod 3 or 4. */
interface AnyZodSchema {
  readonly _output: unknown;
  safeParse(data: unknown): ZodResult<unknown>;
  safeParseAsync(data: unknown): Promise<ZodResult<unknown>>;
}

/** Makes an error a source for the native functions, in a way that loggers and JSON do not see. */
function withIssues<Wrapper>(wrapper: Wrapper, { issues }: AnyZodError): Wrapper {
  return Object.defineProperty(wrapper, WRAPPED_ISSUES, { value: issues });
}

/**
 * A Zod error as a plain `Error` with a formatted message. Any other error is given back as it is.
 *
 * @example
 * throw generateError(error, { maxErrors: 2 });
 */
export function generateError(error: unknown, options?: ErrorMessageOptions): Error {
  if (!isZodError(error)) return inheritsFromError(error) ? error : new Error('Unknown error');
  return withIssues(new Error(generateErrorMessage(error.issues, options)), error);
}

function dataOf<Output>(result: ZodResult<Output>, options?: ErrorMessageOptions): Output {
  if (result.success) return result.data;
  throw generateError(result.error, options);
}

function resultOf<Output>(
  result: ZodResult<Output>,
  options?: ErrorMessageOptions,
): SafeParseReturnType<Output> {
  if (result.success) return result;
  const message = generateErrorMessage(result.error.issues, options);
  return { success: false, error: withIssues({ message }, result.error) };
}

/**
 * The parsed data, or throws a plain `Error` with a formatted message.
 *
 * @example
 * const user = parse(schema, body, { prefix: 'Bad request: ' });
 */
export function parse<T extends AnyZodSchema>(
  schema: T,
  data: unknown,
  options?: ErrorMessageOptions,
): T['_output'] {
  return dataOf(schema.safeParse(data), options);
}

/**
 * `parse` for a schema with async refinements or transforms.
 *
 * @example
 * const user = await parseAsync(schema, body);
 */
export async function parseAsync<T extends AnyZodSchema>(
  schema: T,
  data: unknown,
  options?: ErrorMessageOptions,
): Promise<T['_output']> {
  return dataOf(await schema.safeParseAsync(data), options);
}

/**
 * The parsed data or a formatted message, without throwing.
 *
 * @example
 * const result = safeParse(schema, body);
 * if (!result.success) console.error(result.error.message);
 */
export function safeParse<T extends AnyZodSchema>(
  schema: T,
  data: unknown,
  options?: ErrorMessageOptions,
): SafeParseReturnType<T['_output']> {
  return resultOf(schema.safeParse(data), options);
}

/**
 * `safeParse` for a schema with async refinements or transforms.
 *
 * @example
 * const result = await safeParseAsync(schema, body);
 */
export async function safeParseAsync<T extends AnyZodSchema>(
  schema: T,
  data: unknown,
  options?: ErrorMessageOptions,
): Promise<SafeParseReturnType<T['_output']>> {
  return resultOf(await schema.safeParseAsync(data), options);
}

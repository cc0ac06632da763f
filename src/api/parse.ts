import type { RunningKit } from './kit.js';
import type { ParseResult } from './parse-result.js';
import { runAsync, runSync, type ParseOptions } from './run.js';
import type { InferInput, InferOutput, Schema } from './schema.js';

function dataOf(result: ParseResult<unknown>): unknown {
  if (result.success) return result.data;
  throw result.error;
}

export type SafeParse = {
  /**
   * Validates with any supported schema, and collects every issue.
   *
   * @example
   * const result = safeParse(schema, body);
   * if (!result.success) return toFieldErrors(result);
   */
  <Of extends Schema>(
    schema: Of,
    input: unknown,
    options?: ParseOptions<InferInput<Of>, Of>,
  ): ParseResult<InferOutput<Of>, InferInput<Of>>;
};

export function bindSafeParse(kit: RunningKit): SafeParse {
  return ((schema: Schema, input: unknown, options?: ParseOptions) =>
    runSync(kit.validatorFor(schema), input, options)) as SafeParse;
}

export type SafeParseAsync = {
  /**
   * `safeParse` for a schema with async checks.
   *
   * @example
   * const result = await safeParseAsync(schema, body);
   */
  <Of extends Schema>(
    schema: Of,
    input: unknown,
    options?: ParseOptions<InferInput<Of>, Of>,
  ): Promise<ParseResult<InferOutput<Of>, InferInput<Of>>>;
};

export function bindSafeParseAsync(kit: RunningKit): SafeParseAsync {
  return (async (schema: Schema, input: unknown, options?: ParseOptions) =>
    runAsync(kit.validatorFor(schema), input, options)) as SafeParseAsync;
}

export type Parse = {
  /**
   * Gives the typed output of any supported schema, or throws a `ValidationError`.
   *
   * @example
   * const user = parse(userSchema, body);
   */
  <Of extends Schema>(
    schema: Of,
    input: unknown,
    options?: ParseOptions<InferInput<Of>, Of>,
  ): InferOutput<Of>;
};

export function bindParse(kit: RunningKit): Parse {
  return ((schema: Schema, input: unknown, options?: ParseOptions) =>
    dataOf(runSync(kit.validatorFor(schema), input, options, 'parse'))) as Parse;
}

export type ParseAsync = {
  /**
   * `parse` for a schema with async checks.
   *
   * @example
   * const user = await parseAsync(userSchema, body);
   */
  <Of extends Schema>(
    schema: Of,
    input: unknown,
    options?: ParseOptions<InferInput<Of>, Of>,
  ): Promise<InferOutput<Of>>;
};

export function bindParseAsync(kit: RunningKit): ParseAsync {
  return (async (schema: Schema, input: unknown, options?: ParseOptions) =>
    dataOf(await runAsync(kit.validatorFor(schema), input, options))) as ParseAsync;
}

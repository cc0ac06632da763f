import type { EffectInput, EffectOutput, EffectSchema } from '../adapters/effect/types.js';
import type {
  SuperstructInput,
  SuperstructOutput,
  SuperstructSchema,
} from '../adapters/superstruct/types.js';
import type { TypeBoxInput, TypeBoxOutput, TypeBoxSchema } from '../adapters/typebox/types.js';
import type { AjvInput, AjvOutput, AjvSchema } from '../adapters/ajv/types.js';

/** The part of Standard Schema (standardschema.dev) that the parse wrappers rely on. */
export interface StandardSchema<Input = unknown, Output = Input> {
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (value: unknown) => unknown;
    readonly types?: { readonly input: Input; readonly output: Output } | undefined;
  };
}

/** Any schema that the parse wrappers can run. */
export type Schema = StandardSchema | AjvSchema | TypeBoxSchema | SuperstructSchema | EffectSchema;

/** The type of what a schema accepts. */
export type InferInput<Of> =
  Of extends StandardSchema<infer Input, unknown>
    ? Input
    : AjvInput<Of> | TypeBoxInput<Of> | SuperstructInput<Of> | EffectInput<Of>;

/** The type of what a schema gives. */
export type InferOutput<Of> =
  Of extends StandardSchema<unknown, infer Output>
    ? Output
    : AjvOutput<Of> | TypeBoxOutput<Of> | SuperstructOutput<Of> | EffectOutput<Of>;

/** Valibot's `Config`, which no member of a schema's type names. */
interface ValibotConfig {
  readonly lang?: string | undefined;
  readonly message?: string | ((issue: never) => string) | undefined;
  readonly abortEarly?: boolean | undefined;
  readonly abortPipeEarly?: boolean | undefined;
}

interface SuperstructOptions {
  readonly coerce?: boolean;
  readonly mask?: boolean;
  readonly message?: string;
}

/** The options of the validator's own call for a schema; `never` where that call takes none. */
// prettier-ignore
export type InferValidatorOptions<Of> =
  [Of] extends [symbol] ? object // `never` or `any`: no schema is known
  : Of extends { safeParse(data: unknown, options?: infer Options): unknown } ? Options // Zod
  : Of extends { validateSync(value: never, options?: infer Options): unknown } ? Options // Yup
  : Of extends { prefs(options: infer Options): unknown } ? Options // Joi
  : Of extends { tryValidate(data: never, ...rest: infer Rest extends unknown[]): unknown } ? Rest[0] // Vine
  : Of extends { readonly '~run': unknown } ? ValibotConfig
  : Of extends SuperstructSchema ? SuperstructOptions
  : Of extends AjvSchema | TypeBoxSchema ? never
  : Of extends { readonly inferIn: unknown } | { readonly ast: unknown } ? never // ArkType, and Effect without a decoder
  : Of extends StandardSchema ? Readonly<Record<string, unknown>>
  : Of extends (input: never, options?: infer Options) => unknown ? Options // Effect's decoders
  : never;

/** No object with members fits this, but options that were typed without a schema do. */
export interface Unspecified {
  readonly '~unspecified'?: never;
}

/**
 * The options of every function that runs a schema. `Of` is `never` by default, here and in the
 * types built on this one: `unknown` would be inferred as the schema of a call that is given them.
 */
export interface RunOptions<Of = never> {
  /** Goes as it is to the validator's own call: Yup's `context`, Joi's `stripUnknown` and the like. */
  readonly validatorOptions?: InferValidatorOptions<Of> | Unspecified | undefined;
}

/** The options of every function that runs a schema on what a form gave. */
export interface BlankOptions {
  /** A blank field (no text but spaces, or no file) counts as not given. The input is not changed. */
  readonly omitEmpty?: boolean | undefined;
}

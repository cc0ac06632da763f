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

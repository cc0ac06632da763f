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
export type Schema = StandardSchema;

/** The type of what a schema accepts. */
export type InferInput<Of> = Of extends StandardSchema<infer Input, unknown> ? Input : unknown;

/** The type of what a schema gives. */
export type InferOutput<Of> = Of extends StandardSchema<unknown, infer Output> ? Output : unknown;

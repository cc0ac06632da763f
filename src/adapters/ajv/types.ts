/** A function that `ajv.compile` made, sync or `$async`. */
export interface AjvSchema {
  (data: never): unknown;
  readonly schemaEnv: object;
}

/** The type argument of `ajv.compile`. */
export type AjvOutput<Of> = Of extends AjvSchema
  ? Of extends { readonly $async: true } & ((data: never) => Promise<infer Value>)
    ? Value
    : Of extends (data: unknown) => data is infer Value
      ? Value
      : unknown
  : never;

export type AjvInput<Of> = AjvOutput<Of>;

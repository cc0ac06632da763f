interface DecodeOptions {
  readonly errors?: 'all';
}

/**
 * An Effect schema cannot run without Effect, so the parse wrappers take its decoder:
 * `Schema.decodeUnknownResult(schema)`, `decodeUnknownEither`, `decodeUnknownExit` or
 * `decodeUnknownPromise`.
 */
export type EffectSchema = (
  input: unknown,
  options?: DecodeOptions,
) => { readonly _tag: 'Success' | 'Failure' | 'Left' | 'Right' } | Promise<unknown>;

type Decoded<Result> =
  Result extends Promise<infer Value>
    ? Value
    : Result extends { readonly _tag: 'Right'; readonly right: infer Value }
      ? Value
      : Result extends { readonly _tag: 'Success'; readonly success: infer Value }
        ? Value
        : Result extends { readonly _tag: 'Success'; readonly value: infer Value }
          ? Value
          : never;

// Other libraries' callable schemas have members, and a decoder has none.
export type EffectOutput<Of> = Of extends EffectSchema
  ? [keyof Of] extends [never]
    ? Decoded<ReturnType<Of>>
    : never
  : never;

/** A decoder's type does not say what it accepts. */
export type EffectInput<Of> = [EffectOutput<Of>] extends [never] ? never : unknown;

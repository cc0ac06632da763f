import type { ValidationError } from './validation-error.js';

type ValueIn<Source> =
  Source extends ValidationError<infer Value>
    ? Value
    : Source extends { readonly _zod: { readonly output: infer Value } }
      ? Value
      : Source extends { readonly typed: true; readonly output: infer Value }
        ? Value
        : Source extends { readonly success: false; readonly error: infer Failure }
          ? ValueIn<Failure>
          : Source extends { readonly success: true; readonly data: infer Value }
            ? Value
            : never;

/** The type that was validated, where a source's type says so. Field paths are suggested from it. */
export type SourceValue<Source> = unknown extends Source
  ? unknown
  : [ValueIn<Source>] extends [never]
    ? unknown
    : ValueIn<Source>;

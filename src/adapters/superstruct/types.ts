/** A Superstruct struct. */
export interface SuperstructSchema {
  readonly TYPE: unknown;
  readonly refiner: unknown;
  validate(value: unknown): unknown;
}

export type SuperstructOutput<Of> = Of extends SuperstructSchema ? Of['TYPE'] : never;

/** A struct's type does not say what it coerces from. */
export type SuperstructInput<Of> = SuperstructOutput<Of>;

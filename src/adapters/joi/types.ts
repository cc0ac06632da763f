import type { Fields } from '../../model/guards.js';

/** One way through an `alternatives`, or one `when`. Only a plain alternative has `schema`. */
export interface JoiCase {
  /** The field that the condition looks at. */
  readonly ref?: JoiReference;
  readonly schema?: JoiSchema;
  readonly then?: JoiSchema;
  readonly otherwise?: JoiSchema;
  readonly concat?: JoiSchema;
  readonly switch?: readonly JoiCase[];
}

/** A reference, which stands for a value from elsewhere. An expression has none of these members. */
export interface JoiReference {
  /** `value` points into the input, `global` into the context, and `local` at an id. */
  readonly type?: string;
  readonly ancestor?: number | 'root';
  readonly path?: readonly unknown[];
  readonly in?: boolean;
  readonly adjust?: unknown;
  readonly map?: unknown;
  /** Messages print its value instead of its name. */
  readonly render?: boolean;
}

export interface JoiRule {
  readonly name: string;
  readonly args?: Fields;
  readonly message?: unknown;
}

/**
 * What we use of a Joi schema. Members with `$_` are Joi's API for extensions. Those with `_` are
 * private: they only add detail to a message, and each may be absent.
 */
export interface JoiSchema {
  readonly type: string;
  readonly $_terms: {
    readonly keys?: readonly { readonly key: string; readonly schema: JoiSchema }[] | null;
    readonly patterns?:
      | readonly {
          readonly regex?: RegExp;
          readonly schema?: JoiSchema;
          readonly rule: JoiSchema;
        }[]
      | null;
    readonly dependencies?: readonly unknown[] | null;
    readonly items?: readonly JoiSchema[];
    readonly ordered?: readonly JoiSchema[];
    readonly matches?: readonly JoiCase[];
    readonly whens?: readonly JoiCase[] | null;
    readonly link?: readonly { readonly ref: JoiReference }[] | null;
    readonly shared?: readonly JoiSchema[] | null;
    readonly examples?: readonly unknown[] | null;
    readonly metas?: readonly unknown[];
  };
  readonly $_getFlag: (name: string) => unknown;
  readonly $_reach: (path: readonly unknown[]) => JoiSchema;
  readonly $_modify: (options: { each: (child: Fields) => void }) => unknown;
  readonly validate: (value: unknown, options?: object) => Fields;
  readonly validateAsync: (value: unknown, options?: object) => Promise<unknown>;
  readonly _preferences?: Fields | null;
  readonly _rules?: readonly JoiRule[];
  readonly _valids?: { readonly values: () => unknown[] } | null;
}

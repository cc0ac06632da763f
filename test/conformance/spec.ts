/** A schema that belongs to no validator. Each file in validators/ builds its own from it. */
export type Spec = Shape & {
  readonly checks?: Partial<Checks>;
  /** The author's message for a value of the wrong type. */
  readonly message?: string;
  /** The author's message for a failed check. */
  readonly checkMessage?: string;
};

export type Literal = string | number | boolean;

type Shape =
  | { kind: 'string' }
  | { kind: 'number' }
  | { kind: 'bigint' }
  | { kind: 'boolean' }
  | { kind: 'date' }
  | { kind: 'file' }
  | { kind: 'null' }
  | { kind: 'never' }
  | { kind: 'literal'; value: Literal }
  | { kind: 'enum'; values: readonly [string, string, ...string[]] }
  | { kind: 'array'; item: Spec }
  | { kind: 'tuple'; items: readonly Spec[] }
  | { kind: 'set'; item: Spec }
  | { kind: 'map'; value: Spec }
  | { kind: 'object'; fields: Readonly<Record<string, Spec>> }
  | { kind: 'record'; value: Spec; key?: Spec }
  | { kind: 'optional'; inner: Spec }
  | { kind: 'nullable'; inner: Spec }
  /** With a `tag`, it is the validator's discriminated union where there is one. */
  | { kind: 'union'; options: readonly Spec[]; tag?: string }
  /** The whole schema again. */
  | { kind: 'self' };

export type Format = 'email' | 'url' | 'uuid' | 'date' | 'datetime' | 'ipv4' | 'ulid' | 'lowercase';

export interface Checks {
  minLength: number;
  maxLength: number;
  length: number;
  format: Format;
  pattern: RegExp;
  prefix: string;
  suffix: string;
  substring: string;
  not: string;
  integer: true;
  finite: true;
  min: number;
  max: number;
  above: number;
  below: number;
  multipleOf: number;
  minBigint: bigint;
  earliest: Date;
  latest: Date;
  minItems: number;
  maxItems: number;
  count: number;
  unique: true;
  minSize: number;
  maxBytes: number;
  mediaType: string;
  /** On an object: the second field must equal the first. */
  equal: readonly [string, string];
  /** An author's own check, which always fails. */
  custom: true;
}

type Some = Partial<Checks>;

export const text = (checks?: Some): Spec => ({ kind: 'string', checks });
export const number = (checks?: Some): Spec => ({ kind: 'number', checks });
export const bigint = (checks?: Some): Spec => ({ kind: 'bigint', checks });
export const date = (checks?: Some): Spec => ({ kind: 'date', checks });
export const file = (checks?: Some): Spec => ({ kind: 'file', checks });
export const boolean: Spec = { kind: 'boolean' };
export const nothing: Spec = { kind: 'null' };
export const never: Spec = { kind: 'never' };
export const self: Spec = { kind: 'self' };
export const literal = (value: Literal): Spec => ({ kind: 'literal', value });
export const oneOf = (...values: [string, string, ...string[]]): Spec => ({ kind: 'enum', values });
export const list = (item: Spec, checks?: Some): Spec => ({ kind: 'array', item, checks });
export const tuple = (...items: Spec[]): Spec => ({ kind: 'tuple', items });
export const set = (item: Spec, checks?: Some): Spec => ({ kind: 'set', item, checks });
export const map = (value: Spec): Spec => ({ kind: 'map', value });
export const record = (value: Spec, key?: Spec): Spec => ({ kind: 'record', value, key });
export const optional = (inner: Spec): Spec => ({ kind: 'optional', inner });
export const nullable = (inner: Spec): Spec => ({ kind: 'nullable', inner });
export const union = (...options: Spec[]): Spec => ({ kind: 'union', options });
export const tagged = (tag: string, ...options: Spec[]): Spec => ({ kind: 'union', options, tag });

export function object(fields: Record<string, Spec>, checks?: Some): Spec {
  return { kind: 'object', fields, checks };
}

/** A schema, and whether all its objects refuse unknown keys. */
export interface Form {
  readonly spec: Spec;
  readonly strict?: boolean;
}

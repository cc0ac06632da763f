import type { Schema } from 'plainfault';
import type { Checks, Form, Spec } from '../spec.js';

/** A form, built in one validator. */
export interface Built {
  /** What the parse wrappers take, if they can run this validator. */
  readonly schema?: Schema;
  /** The validator's own result or error, with its option to collect all issues turned on. */
  readonly validate: (input: unknown) => unknown;
}

export interface Context<Native> {
  readonly strict: boolean;
  readonly isRecursive: () => boolean;
  readonly root: () => Native;
  readonly build: (spec: Spec) => Native;
  readonly fields: (specs: Readonly<Record<string, Spec>>) => Record<string, Native>;
}

/** How a validator says things. What it has no entry for, or gives `undefined` for, it cannot say. */
export interface Dialect<Native> {
  readonly types: {
    readonly [Kind in Spec['kind']]?: (
      spec: Spec & { kind: Kind },
      context: Context<Native>,
    ) => Native | undefined;
  };
  readonly checks: {
    readonly [Name in keyof Checks]?: (
      schema: Native,
      argument: Checks[Name],
      message: string | undefined,
    ) => Native | undefined;
  };
  /** Only an author's own check can have a message. */
  readonly lacksMessages?: true;
  readonly finish: (root: Native, context: Context<Native>) => Built | undefined;
}

/** Builds a form, or gives `undefined` when the validator cannot express it. */
export type Builder = (form: Form) => Built | undefined;

const INEXPRESSIBLE = new Error('The validator cannot express this');

function expressed<Value>(value: Value | undefined): Value {
  if (value === undefined) throw INEXPRESSIBLE;
  return value;
}

export function builderOf<Native>({
  types,
  checks,
  lacksMessages,
  finish,
}: Dialect<Native>): Builder {
  return ({ spec: rootSpec, strict = false }) => {
    let root: Native | undefined;
    let isRecursive = false;

    function build(spec: Spec): Native {
      const hasMessage = spec.message ?? (!spec.checks?.custom && spec.checkMessage);
      if (lacksMessages && hasMessage) throw INEXPRESSIBLE;
      isRecursive ||= spec.kind === 'self';
      const buildType = types[spec.kind] as
        ((spec: Spec, context: Context<Native>) => Native | undefined) | undefined;
      return Object.entries(spec.checks ?? {}).reduce(
        (schema, [name, argument]) =>
          expressed(checks[name as keyof Checks]?.(schema, argument as never, spec.checkMessage)),
        expressed(buildType?.(spec, context)),
      );
    }

    const context: Context<Native> = {
      strict,
      isRecursive: () => isRecursive,
      root: () => expressed(root),
      build,
      fields: (specs) =>
        Object.fromEntries(Object.entries(specs).map(([key, spec]) => [key, build(spec)])),
    };

    try {
      return finish((root = build(rootSpec)), context);
    } catch (error) {
      if (error === INEXPRESSIBLE) return undefined;
      throw error;
    }
  };
}

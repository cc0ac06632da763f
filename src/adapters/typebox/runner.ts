import type { Adapter } from '../../model/adapter.js';
import { Budget } from '../../model/budget.js';
import { fieldsOf, isError, isObject, isString, own, type Fields } from '../../model/guards.js';
import { pointerKeys } from '../../model/parse-path.js';
import type { Fault } from '../json-schema/errors.js';
import { toFindings } from '../json-schema/findings.js';
import type { Follow } from '../json-schema/ref-targets.js';
import {
  callMethod,
  hasMethod,
  type Outcome,
  type Runner,
  type Validator,
} from '../shared/runner.js';
import { typeboxAdapter } from './adapter.js';
import { readFaults } from './errors.js';
import { explain } from './missing-details.js';
import { contextOf, followerFor, isCompiled, rootOf, typeboxOutline } from './outline.js';
import { ownErrors, partChecker } from './part-errors.js';
import { refinementsIn, withRemembered } from './refinements.js';
import { nest } from './unions.js';
import { drain } from './value-errors.js';

/** Every object in a schema, its hidden refinements included. */
function nodesOf(roots: readonly unknown[]): Fields[] {
  const nodes = new Set(roots.filter(isObject));
  for (const node of nodes) {
    for (const part of [...Object.values(node), node['~refine']])
      if (isObject(part)) nodes.add(part);
  }
  return [...nodes];
}

/** What each `$ref` points to. `undefined` if one of them is neither a name nor a pointer. */
function referencesOf(
  root: unknown,
  context: Fields,
  nodes: readonly Fields[],
): Fields | undefined {
  const named = nodes.flatMap((node) => (isString(node.$id) ? [[node.$id, node] as const] : []));
  const references: Record<string, unknown> = { ...Object.fromEntries(named), ...context };
  const step = (node: unknown, key: string) => own(fieldsOf(node), key);
  for (const { $ref, $dynamicRef, $recursiveRef } of nodes) {
    if ($dynamicRef ?? $recursiveRef) return undefined;
    if (!isString($ref)) continue;
    if (/^#(?:\/|$)/.test($ref)) references[$ref] = pointerKeys($ref).reduce(step, root);
    if (own(references, $ref) === undefined) return undefined;
  }
  return references;
}

function faultsAdapter(follow: Follow): Adapter<Fault> {
  return {
    name: 'typebox',
    extract: (source) => (source as { faults: Fault[] }).faults,
    convert: (faults, { input }) => toFindings(faults, input, follow),
  };
}

/** TypeBox 1: the validators of `typebox/compile` and of `typebox/schema`. */
function prepare(compiled: Fields): Validator {
  const isPlain = !compiled.Type;
  const root = rootOf(compiled);
  const context = contextOf(compiled);
  const nodes = nodesOf([root, context]);
  const refinements = refinementsIn(nodes);
  const references = referencesOf(root, context, nodes);
  const decodes = !isPlain && nodes.some((node) => '~codec' in node);

  const follow = followerFor(compiled);
  const errorsOf = partChecker(compiled);

  function failureOf(input: unknown): Outcome {
    const errors = () => (errorsOf ? errorsOf(context, root, input) : ownErrors(compiled, input));
    const budget = new Budget(input);
    const explained =
      errorsOf && references ? explain({ errorsOf, references, follow }, root, input, budget) : [];
    // TypeBox's own list takes exponential time for a recursive union, so it is made only if needed.
    // That cannot wait where it would run the app's refinements again.
    const list = explained.length && !refinements.length ? undefined : errors();
    const faults = explained.length ? explained : nest(readFaults(list ?? [], input));
    return { success: false, failure: { faults }, original: () => list ?? errors(), budget };
  }

  const run = (input: unknown) =>
    withRemembered(refinements, (replay): Outcome => {
      const isValid = callMethod(compiled, 'Check', input);
      replay();
      if (!isValid) return failureOf(input);
      return { success: true, data: decodes ? callMethod(compiled, 'Decode', input) : input };
    });
  return { adapter: faultsAdapter(follow), run, runAsync: run };
}

/** The `TypeCheck` of `@sinclair/typebox` 0.34. */
function prepareTypeCheck(compiled: Fields): Validator {
  function run(input: unknown): Outcome {
    try {
      return { success: true, data: callMethod(compiled, 'Decode', input) };
    } catch (thrown) {
      if (!isError(thrown) || !('schema' in thrown && 'error' in thrown)) throw thrown;
      // TypeBox wraps what a transform throws, and only that wrapper has a path.
      if ('path' in thrown) throw thrown.error;
      return { success: false, failure: drain(fieldsOf(callMethod(compiled, 'Errors', input))) };
    }
  }
  return { adapter: typeboxAdapter, run, runAsync: run };
}

export const typeboxRunner: Runner = (schema) => {
  if (!isCompiled(schema)) return undefined;
  const validator = hasMethod(schema, 'IsAccelerated') ? prepare(schema) : prepareTypeCheck(schema);
  return { ...validator, outline: typeboxOutline(schema) };
};

import type { Finding } from '../../model/finding.js';
import { isObject, type Fields } from '../../model/guards.js';
import type { Path } from '../../model/path.js';
import { notOneOf } from '../../model/rules.js';
import { hasMethod, type Outcome, type Runner } from '../shared/runner.js';
import { convertError, leavesOf } from './adapter.js';
import { isYupError, type YupError } from './errors.js';
import { nodeFinder, type YupNode } from './fields.js';
import { yupOutline } from './outline.js';
import { typeRule } from './rules.js';

interface Failure {
  readonly error: YupError;
  readonly nodeAt: (path: Path) => YupNode | undefined;
}

const isReference = (value: unknown) => isObject(value) && !!value.__isYupRef;

function referencesOf(node: YupNode | undefined, type: unknown): string[] {
  const tests = node?.tests?.filter(({ OPTIONS }) => OPTIONS.name === type) ?? [];
  return tests.flatMap(({ OPTIONS: { params = {} } }) =>
    Object.keys(params).filter((name) => isReference(params[name])),
  );
}

/** Adds the keys that an object knows, and what was wanted in place of a null. */
function complete(finding: Finding, { nodeAt }: Failure): Finding {
  const { code, path, value, authored } = finding;
  if (code === 'unknown_key')
    return { ...finding, knownKeys: Object.keys(nodeAt(path.slice(0, -1))?.fields ?? {}) };
  const node = code === 'required' && value === null && !authored && nodeAt(path);
  if (!node) return finding;
  const choices = [...(node._whitelist ?? [])];
  if (choices.length && !choices.some(isReference)) return { ...finding, ...notOneOf(choices) };
  return node.type && node.type !== 'mixed' ? { ...finding, ...typeRule(node.type) } : finding;
}

function convert(failure: Failure): Finding[] {
  return leavesOf(failure.error)
    .flatMap((leaf) =>
      convertError(leaf, failure.error.value, ({ type }, path) =>
        referencesOf(failure.nodeAt(path), type),
      ),
    )
    .map((finding) => complete(finding, failure));
}

function toOutcome(node: YupNode, errors: readonly unknown[], value: unknown): Outcome {
  if (!errors.length) return { success: true, data: value };
  // Yup takes any exception named ValidationError for one of its own.
  for (const error of errors) if (!isYupError(error)) throw error;
  const error = Reflect.construct((errors[0] as Fields).constructor, [errors, value]) as YupError;
  return {
    success: false,
    failure: { error, nodeAt: nodeFinder(node, value) },
    original: () => error,
  };
}

/**
 * `validate` always gives a promise, and `validateSync` drops that of an async test. The method
 * under both calls back at once, unless a test is async.
 */
function run(schema: YupNode, input: unknown): Outcome | Promise<Outcome> {
  const node = schema.resolve({ value: input });
  let finish: (() => Outcome) | undefined;
  let wake: ((finish: () => Outcome) => void) | undefined;
  const settle = (result: () => Outcome) => {
    finish ??= result;
    wake?.(finish);
  };
  node._validate(
    input,
    { abortEarly: false, disableStackTrace: true },
    (error) => {
      settle(() => toOutcome(node, [error], input));
    },
    (errors, value) => {
      settle(() => toOutcome(node, errors, value));
    },
  );
  return (
    finish?.() ??
    new Promise<() => Outcome>((resolve) => (wake = resolve)).then((result) => result())
  );
}

export const yupRunner: Runner = (schema) => {
  // A lazy schema has no `_validate` until it is resolved.
  const canRun = schema.type === 'lazy' || hasMethod(schema, '_validate');
  if (!schema.__isYupSchema__ || !canRun) return undefined;
  const validate = (input: unknown) => run(schema as unknown as YupNode, input);
  return {
    adapter: {
      name: 'yup',
      extract: (failure) => [failure],
      convert: (failures: readonly Failure[]) => failures.flatMap(convert),
    },
    outline: yupOutline(schema),
    run: validate,
    runAsync: validate,
  };
};

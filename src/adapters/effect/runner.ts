import { isObject, isThenable, itemsOf, tagOf, type Fields } from '../../model/guards.js';
import { misuse } from '../../model/misuse.js';
import { needsAsync, type Outcome, type Runner, type Validator } from '../shared/runner.js';
import { standardRunner } from '../standard/runner.js';
import { effectAdapter, effectTextAdapter } from './adapter.js';
import { innermost, isResult, isSuccess, issueIn } from './errors.js';
import { nodesOf } from './nodes.js';
import { effectOutline, isEffectSchema } from './outline.js';

const OPTIONS = { errors: 'all', reportInput: true };
const DECODER = 'a decoder for Effect, such as Schema.decodeUnknownResult(schema)';

/** Effect makes each decoder as a bare, anonymous `(input, options) => …`. */
function isDecoder(schema: Fields): boolean {
  return (
    tagOf(schema) === 'Function' &&
    schema.name === '' &&
    schema.length === 2 &&
    Reflect.ownKeys(schema).length === 2
  );
}

/** Effect 4 dies of an async schema in a sync decoder, and Effect 3 reports it as an issue. */
function metAsync(failure: unknown): boolean {
  const nodes = nodesOf(innermost(failure));
  for (const { _tag, message, issue, issues } of nodes) {
    if (
      _tag === 'AsyncFiberError' ||
      (_tag === 'Forbidden' && String(message).includes('resolved synchronously'))
    )
      return true;
    for (const node of nodesOf(issues ?? issue)) nodes.push(node);
  }
  return false;
}

/** Effect wraps what user code throws, so that is taken out again. */
function toFailure(failure: unknown): Outcome {
  if (!issueIn(failure)) throw innermost(failure);
  return { success: false, failure };
}

function viaDecoder(decode: (input: unknown, options: object) => unknown): Validator {
  function run(
    input: unknown,
    ifAsync: () => PromiseLike<Outcome>,
  ): Outcome | PromiseLike<Outcome> {
    let result: unknown;
    try {
      result = decode(input, OPTIONS);
    } catch (error) {
      if (metAsync(error)) return ifAsync();
      throw issueIn(error) ? error : innermost(error);
    }
    if (isThenable(result))
      return result.then((data): Outcome => ({ success: true, data }), toFailure);
    if (!isResult(result)) throw misuse('a function given as the schema', DECODER);
    if (!isSuccess(result)) return metAsync(result) ? ifAsync() : toFailure(result);
    return {
      success: true,
      data: result['success' in result ? 'success' : 'right' in result ? 'right' : 'value'],
    };
  }
  return {
    adapter: effectAdapter,
    run: (input) => run(input, needsAsync as () => PromiseLike<never>),
    runAsync: (input) =>
      run(input, () => {
        throw misuse(
          'the decoder of an async Effect schema',
          'Schema.decodeUnknownPromise(schema)',
        );
      }),
  };
}

/** Effect's `~standard` turns an exception into one issue with no path, and the stack as its text. */
function rethrow(outcome: Outcome): Outcome {
  const [issue] =
    !outcome.success && isObject(outcome.failure) ? itemsOf(outcome.failure.issues) : [];
  if (isObject(issue) && !issue.path) throw new Error(String(issue.message));
  return outcome;
}

export const effectRunner: Runner = (schema) => {
  if (isDecoder(schema)) return viaDecoder(schema as never);
  if (!isEffectSchema(schema)) return undefined;
  const standard = standardRunner(schema);
  if (!standard) throw misuse('the schema', DECODER);
  return {
    adapter: effectTextAdapter,
    outline: effectOutline(schema),
    run(input) {
      const outcome = standard.run(input);
      return isThenable(outcome) ? outcome : rethrow(outcome);
    },
    runAsync: async (input) => rethrow(await standard.runAsync(input)),
  };
};

import { attempt } from '../../model/attempt.js';
import { Budget } from '../../model/budget.js';
import { fieldsOf, type Fields } from '../../model/guards.js';
import { createOutline } from '../../model/outline.js';
import { withoutPremature } from '../shared/conditions.js';
import {
  collectOrFallBack,
  needsAsync,
  type Outcome,
  type Pending,
  type Runner,
  type RunnerContext,
} from '../shared/runner.js';
import { convertAll, joiAdapter } from './adapter.js';
import type { JoiDetail } from './errors.js';
import { hintsFor, tagsOf } from './missing-details.js';
import { createReader, isJoiSchema } from './outline.js';
import { isSameError, traceOverride } from './overrides.js';
import { createProbe, isolateField } from './probe.js';

const COLLECT_ALL = { abortEarly: false };
const NEEDS_ASYNC = 'Schema with external rules must use validateAsync()';

/** The options of the call that gave a list of details, for a bound that came from its context. */
const optionsOfRun = /* @__PURE__ */ new WeakMap<object, Fields | undefined>();

/** Collects every issue, unless the caller has chosen. */
function collect<Result>(validate: (options?: Fields) => Result, options?: Fields): Result {
  if (options?.abortEarly !== undefined) return validate(options);
  return collectOrFallBack(
    () => validate(options ? { ...options, ...COLLECT_ALL } : COLLECT_ALL),
    () => validate(options),
  );
}

/** Runs the author's own schema, unchanged. It is read only once it has refused something. */
export const joiRunner: Runner = (schema) => {
  if (!isJoiSchema(schema)) return undefined;
  const reader = createReader(schema);
  const outline = createOutline(schema, reader.read);

  function refuse(error: unknown, input: unknown, options?: Fields): Outcome {
    const own = joiAdapter.extract(error);
    const budget = new Budget(input);
    const details = own ?? [
      traceOverride(error, input, outline, createProbe(reader, options, budget)),
    ];
    optionsOfRun.set(details, options);
    return { success: false, failure: own ? error : details, original: () => error, budget };
  }

  function convert(details: readonly JoiDetail[], { budget }: RunnerContext) {
    const options = optionsOfRun.get(details);
    const run = { reader, options, probe: createProbe(reader, options, budget) };
    const findings = convertAll(details, hintsFor(run, outline));
    return withoutPremature(findings, (path) => tagsOf(outline, path));
  }

  const validate = (input: unknown, options?: Fields): Outcome | Pending => {
    try {
      const { value, error } = schema.validate(input, options);
      return error ? refuse(error, input, options) : { success: true, data: value };
    } catch (error) {
      if (fieldsOf(error).message === NEEDS_ASYNC) return needsAsync();
      throw error;
    }
  };

  /** `validateAsync` rejects alike with an exception and with an author's `error()`. `validate` does not. */
  const isOverride = (error: unknown, input: unknown, options?: Fields): boolean => {
    const sync = { ...options, externals: false, warnings: undefined, artifacts: undefined };
    return isSameError(
      attempt(() => schema.validate(input, sync).error),
      error,
    );
  };

  const validateAsync = async (input: unknown, options?: Fields): Promise<Outcome> => {
    try {
      const result = await schema.validateAsync(input, options);
      const isWrapped = ['warnings', 'debug', 'artifacts'].some((name) => options?.[name]);
      return { success: true, data: isWrapped ? fieldsOf(result).value : result };
    } catch (error) {
      if (!fieldsOf(error).isJoi && !isOverride(error, input, options)) throw error;
      return refuse(error, input, options);
    }
  };

  return {
    adapter: { ...joiAdapter, convert },
    outline,
    takesOptions: true,
    takesContext: true,
    isolate: (field) => isolateField(reader, field),
    run: (input, options) => collect((all) => validate(input, all), options),
    runAsync: (input, options) => collect((all) => validateAsync(input, all), options),
  };
};

import type { Adapter } from '../../model/adapter.js';
import { memoize } from '../../model/collections.js';
import { fieldsOf, isObject, type Fields } from '../../model/guards.js';
import {
  callMethod,
  fromSafeParse,
  hasMethod,
  needsAsync,
  type Outcome,
  type Runner,
  type Validator,
} from '../shared/runner.js';
import type { ZodIssue } from '../shared/zod-family.js';
import { zodConverter } from './convert.js';
import { createFinisher, type Internals, type Payload } from './finish.js';
import { markDefault, MARKING } from './marks.js';
import {
  configHasNoMessages,
  originByConfig,
  originByMark,
  originByOuterMark,
  type OriginOf,
} from './messages.js';
import { zodOutline } from './outline.js';
import { additionsIn } from './survey.js';

/** How far a version can be trusted. Before 4.4, Zod hides its config and loses nested marks. */
function originFor(version: unknown): OriginOf {
  const { major, minor } = fieldsOf(version);
  if (major !== 4) return originByMark;
  return Number(minor) < 4 ? originByOuterMark : originByConfig;
}

const adapterBy = /* @__PURE__ */ memoize((originOf: OriginOf): Adapter<ZodIssue> => ({
  name: 'zod',
  extract: (source) => (source as { issues: ZodIssue[] }).issues,
  convert: zodConverter(originOf),
}));

function isAsyncError(error: unknown): boolean {
  return (
    isObject(error) &&
    String(error.message).startsWith('Encountered Promise during synchronous parse')
  );
}

/** Zod signals an async schema by throwing; every other exception is the user's. */
function needsAsyncOrThrow(error: unknown): PromiseLike<unknown> {
  if (isAsyncError(error)) return needsAsync();
  throw error;
}

function viaPublicApi(schema: Fields, originOf: OriginOf): Validator {
  return {
    adapter: adapterBy(originOf),
    run(input) {
      try {
        return fromSafeParse(callMethod(schema, 'safeParse', input, MARKING));
      } catch (error) {
        return needsAsyncOrThrow(error);
      }
    },
    runAsync: async (input) =>
      fromSafeParse(await callMethod(schema, 'safeParseAsync', input, MARKING)),
  };
}

/** Runs the schema itself, which builds no Error and leaves us holding a refinement's promise. */
function viaInternals(schema: Fields, internals: Internals, originOf: OriginOf): Validator {
  const { worded, unworded } = createFinisher(internals);
  const additions = additionsIn(schema);
  const isBare = additions === 'nothing' && originOf === originByConfig;

  function finish({ value, issues }: Payload, ignoresDefaults = false): Outcome {
    if (!issues.length) return { success: true, data: value };
    return ignoresDefaults && isBare && configHasNoMessages() ? unworded(issues) : worded(issues);
  }

  // `async: false` lets Zod use its compiled code, but makes it drop a promise that it meets.
  const async = additions === 'code' ? undefined : false;
  return {
    adapter: adapterBy(originOf),
    run(value) {
      try {
        const context = { async, reportInput: true, error: markDefault };
        const payload = internals.run({ value, issues: [] }, context);
        return 'issues' in payload ? finish(payload) : payload;
      } catch (error) {
        return needsAsyncOrThrow(error);
      }
    },
    runAsync: async (value) =>
      finish(await internals.run({ value, issues: [] }, { ...MARKING, async: true })),
  };
}

export const zodRunner: Runner = (schema) => {
  const internals = schema._zod;
  if (!isObject(internals) || !hasMethod(schema, 'safeParse')) return undefined;
  const originOf = originFor(internals.version);
  const validator =
    hasMethod(internals, 'run') && hasMethod(internals, 'constr')
      ? viaInternals(schema, internals as unknown as Internals, originOf)
      : viaPublicApi(schema, originOf);
  return { ...validator, outline: zodOutline(schema) };
};

import type { Adapter } from '../../model/adapter.js';
import { fieldsOf, isObject, isThenable, type Fields } from '../../model/guards.js';
import { AUTHORED, KNOWN_KEYS } from '../shared/marks.js';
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
import { originByConfig, originByMark, type OriginOf } from './messages.js';
import { hasUserCode } from './user-code.js';

interface Payload {
  readonly value: unknown;
  readonly issues: readonly unknown[];
}

interface Internals {
  run: (payload: Payload, context: object) => Payload | PromiseLike<Payload>;
  readonly constr: new (def: unknown) => Fields & { _zod: Internals };
  readonly def: unknown;
}

/** Zod asks a call's own error map only when no message in the schema applies. */
function markDefault(issue: Record<string, unknown>): undefined {
  issue[AUTHORED] = false;
  const shape = issue.keys && fieldsOf(issue.inst).shape;
  if (isObject(shape)) issue[KNOWN_KEYS] = Object.keys(shape);
}

const REPORT = { reportInput: true, error: markDefault };

const adapterBy = (originOf: OriginOf): Adapter<ZodIssue> => ({
  name: 'zod',
  extract: (source) => (source as { issues: ZodIssue[] }).issues,
  convert: zodConverter(originOf),
});

const byMark = /* @__PURE__ */ adapterBy(originByMark);
const byConfig = /* @__PURE__ */ adapterBy(originByConfig);

/** Before 4.4, each copy of Zod keeps its config to itself. */
function adapterFor(schema: Fields): Adapter<ZodIssue> {
  const { major, minor } = fieldsOf(fieldsOf(schema._zod).version);
  return major === 4 && Number(minor) >= 4 ? byConfig : byMark;
}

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

function viaPublicApi(schema: Fields): Validator {
  return {
    adapter: adapterFor(schema),
    run(input) {
      try {
        return fromSafeParse(callMethod(schema, 'safeParse', input, REPORT));
      } catch (error) {
        return needsAsyncOrThrow(error);
      }
    },
    runAsync: async (input) =>
      fromSafeParse(await callMethod(schema, 'safeParseAsync', input, REPORT)),
  };
}

/**
 * Runs the schema itself, and lets a copy of it replay the raw issues through Zod's own wording.
 * That builds no Error, and leaves us holding the promise of an async refinement.
 */
function viaInternals(schema: Fields, internals: Internals): Validator {
  const copy = new internals.constr(internals.def);
  const standard = copy['~standard'] as Fields;

  function replay(payload: Payload, call: () => unknown, settings?: object): Fields {
    copy._zod.run = (_input, context) => (Object.assign(context, settings), payload);
    try {
      return call() as Fields;
    } finally {
      // The copy lives as long as the schema, and must not keep the input alive.
      copy._zod.run = internals.run;
    }
  }

  function finish(payload: Payload): Outcome {
    if (!payload.issues.length) return { success: true, data: payload.value };
    const build = (issues: unknown) =>
      replay({ value: undefined, issues } as Payload, () => callMethod(copy, 'safeParse')).error;
    const failure = replay(payload, () => callMethod(standard, 'validate'), REPORT);
    if (isThenable(failure)) {
      // An error map threw, and Standard Schema hid that in a promise. Let it throw in the open.
      failure.then(undefined, () => undefined);
      return { success: false, failure: build(payload.issues) };
    }
    const unmarked = ({ [AUTHORED]: _authored, [KNOWN_KEYS]: _known, ...issue }: Fields) => issue;
    return {
      success: false,
      failure,
      original: () => build((failure.issues as Fields[]).map(unmarked)),
    };
  }

  // `async: false` lets Zod use its compiled code, but makes it drop a promise that it meets.
  const async = hasUserCode(schema) ? undefined : false;
  return {
    adapter: adapterFor(schema),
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
      finish(await internals.run({ value, issues: [] }, { ...REPORT, async: true })),
  };
}

export const zodRunner: Runner = (schema) => {
  const internals = schema._zod;
  if (!isObject(internals) || !hasMethod(schema, 'safeParse')) return undefined;
  return hasMethod(internals, 'run') && hasMethod(internals, 'constr')
    ? viaInternals(schema, internals as unknown as Internals)
    : viaPublicApi(schema);
};

import type { Adapter } from '../../model/adapter.js';
import { isObject, type Fields } from '../../model/guards.js';
import { locate } from '../../model/input.js';
import { toSegment } from '../../model/path.js';
import { callMethod, fromSafeParse, hasMethod, needsAsync, type Runner } from '../shared/runner.js';
import { AUTHORED, KNOWN_KEYS } from '../shared/marks.js';
import type { ZodIssue } from '../shared/zod-family.js';
import { convertZod3, zod3Adapter } from './adapter.js';
import { catchingDroppedPromises } from './dropped-promises.js';
import { zod3Outline } from './outline.js';
import { effectsIn, hasMessage, keySchemasAt, knownKeysAt, settingAt } from './walk.js';

/** What was judged, for each issue whose message came from an error map. An issue shares its path. */
const mapped = /* @__PURE__ */ new WeakMap<object, unknown>();

const PARAMS = {
  // A message given to a check skips the error maps, which tells it from a default that reads alike.
  errorMap(issue: { path: object }, context: Fields) {
    mapped.set(issue.path, context.data);
    return { message: context.defaultError };
  },
};

/** A record reports a bad key just as it does a bad value. */
function isAboutKey({ path, message }: ZodIssue, schema: Fields, input: unknown): boolean {
  const key = path.at(-1);
  const isMapped = mapped.has(path);
  if (isMapped && mapped.get(path) !== key) return false;
  const keySchemas = keySchemasAt(schema, path);
  return isMapped
    ? keySchemas.length > 0 && locate(input, path.map(toSegment)).value !== key
    : hasMessage(keySchemas, message);
}

/** Adds to an issue what only its schema and its parse can tell. */
function complete(issue: ZodIssue, schema: Fields, input: unknown): ZodIssue {
  // Issues that a refinement forwards from another parse skip the maps too, and may quote input,
  // so the maps decide only for the short defaults that an author might write: "Invalid email".
  const isShort = issue.code === 'invalid_string' && !isObject(issue.validation);
  return {
    ...issue,
    [AUTHORED]: isShort && !mapped.has(issue.path),
    [KNOWN_KEYS]: issue.code === 'unrecognized_keys' && knownKeysAt(schema, issue.path),
    pattern: issue.validation === 'regex' && settingAt(schema, issue.path, 'regex', 'regex'),
    version: issue.validation === 'ip' && settingAt(schema, issue.path, 'ip', 'version'),
    isKey: isAboutKey(issue, schema, input),
  };
}

const ASYNC_ERROR = /^(?:Async refinement|Asynchronous transform|Synchronous parse) encountered/;

export const zod3Runner: Runner = (schema) => {
  if (!isObject(schema._def) || !hasMethod(schema, '_parseSync')) return undefined;
  const effects = effectsIn(schema);
  const adapter: Adapter<ZodIssue> = {
    ...zod3Adapter,
    convert: (issues, context) =>
      convertZod3(issues, context, (issue) => complete(issue, schema, context.input)),
  };
  return {
    adapter,
    outline: zod3Outline(schema),
    run(input) {
      try {
        return fromSafeParse(
          catchingDroppedPromises(effects, () => callMethod(schema, 'safeParse', input, PARAMS)),
        );
      } catch (error) {
        if (isObject(error) && ASYNC_ERROR.test(String(error.message))) return needsAsync();
        throw error;
      }
    },
    runAsync: async (input) =>
      fromSafeParse(await callMethod(schema, 'safeParseAsync', input, PARAMS)),
  };
};

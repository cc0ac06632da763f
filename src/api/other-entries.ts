// An entry point for one validator may be given another's schema or error. It then names the right one.

import { entryOf } from '../adapters/standard/narrowed.js';
import { attempt } from '../model/attempt.js';
import { fieldsOf, hasFields, isError, isList, type Fields } from '../model/guards.js';
import { unwrap } from '../normalize/sources/source.js';

/** By entry point, the members that only its validator's errors and results have. */
const SIGNS: Record<string, (source: Fields) => unknown> = {
  'plainfault/zod': ({ _zod }) => _zod,
  'plainfault/zod3': ({ name }) => name === 'ZodError',
  'plainfault/valibot': (source) => source.name === 'ValiError' || 'typed' in source,
  'plainfault/arktype': (source) => source[' arkKind'] ?? source.arkErrors,
  'plainfault/yup': ({ inner, errors }) => isList(inner) && errors,
  'plainfault/effect': ({ _tag }) => _tag === 'SchemaError' || _tag === 'ParseError',
  plainfault: (source) => source.isJoi ?? source.ajv ?? source.failures ?? !isError(source),
};

/** Every schema is a function or has one of these members. */
const SCHEMA_SIGNS = ['~standard', 'validate', 'Check', 'ast'];

function useInstead(what: string, entry?: string, right?: string): TypeError | undefined {
  if (!entry || !right || right === entry) return undefined;
  return new TypeError(
    `plainfault: ${entry} does not know this ${what}. If it is another validator's, import from ${right}`,
  );
}

/** The error for a source that `entry` could not read, where another entry point may. */
export function sourceElsewhere(source: unknown, entry?: string): TypeError | undefined {
  const right = attempt(() => {
    const inner = fieldsOf(unwrap(source));
    return Object.keys(SIGNS).find((name) => SIGNS[name]?.(inner));
  });
  return useInstead('source', entry, right);
}

/** The same for a schema that `entry` could not run. */
export function schemaElsewhere(schema: unknown, entry?: string): TypeError | undefined {
  // Plain data is no validator's schema: the arguments were probably swapped.
  const isSchema =
    hasFields(schema) &&
    (typeof schema === 'function' || SCHEMA_SIGNS.some((key) => key in schema));
  return isSchema ? useInstead('schema', entry, entryOf(schema)) : undefined;
}

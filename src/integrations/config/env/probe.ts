import type { Schema } from '../../../api/schema.js';
import { isString } from '../../../model/guards.js';
import type { Issue } from '../../../model/issue.js';
import { validateNow } from '../shared/startup-error.js';
import type { Environment, Keys, Variable } from './environment.js';
import { MAX_NESTING, type Shape } from './shape.js';

/** What running a schema shows of its fields. */
export interface Probed {
  readonly shape: Shape;
  /** For a schema that lists its input instead of asking for fields: the variables that it takes. */
  readonly listed: Variable[];
}

const MAX_ROUNDS = 2 * MAX_NESTING;

/** Names that are read off any object, to find out what it is. */
const isIncidental = (key: string) => key in Object.prototype || key === 'then' || key === 'toJSON';

function issuesOf(schema: Schema, input: object): readonly Issue[] {
  try {
    return validateNow(schema, input, {}).issues ?? [];
  } catch {
    // The input was a guess. What is thrown for the real one reaches the caller.
    return [];
  }
}

/**
 * Finds the fields of a schema that does not show them: runs it on an object that notes each name
 * it is asked for, and reads the paths of its issues, until a run turns up nothing new.
 */
export function probe(schema: Schema, environment: Environment): Probed {
  const names = environment.names();
  const offered = new Map(environment.all().map((variable) => [variable.path.join(), variable]));
  const root: Shape = { fields: new Map() };
  const found = { isNew: true, lists: false };

  function note(parent: Shape, key: string): Shape {
    const field = parent.fields.get(key) ?? { fields: new Map(), takesValue: true };
    found.isNew ||= !parent.fields.has(key);
    parent.fields.set(key, field);
    return field;
  }

  /** Whether a variable is set for any field under this one. Otherwise it is no group, or an empty one. */
  function isGroup({ fields }: Shape, path: Keys): boolean {
    return [...fields].some(
      ([key, field]) =>
        environment.variable([...path, key]).readFrom ?? isGroup(field, [...path, key]),
    );
  }

  function spy(shape: Shape, path: Keys): object {
    let wasAsked = false;
    function ask(key: string | symbol): unknown {
      if (!isString(key) || isIncidental(key)) return undefined;
      if (found.lists && shape === root && offered.has(key)) return offered.get(key)?.value;
      wasAsked = true;
      const [field, keys] = [note(shape, key), [...path, key]];
      const { name, value } = environment.variable(keys);
      const mayBeGroup =
        keys.length < MAX_NESTING && names.some((other) => other.startsWith(`${name}_`));
      return isGroup(field, keys) || (value === undefined && mayBeGroup) ? spy(field, keys) : value;
    }
    return new Proxy(
      {},
      {
        get: (target, key): unknown => ask(key) ?? Reflect.get(target, key),
        // Some validators write each converted value back to their input.
        set: () => true,
        has: (_target, key) => ask(key) !== undefined,
        getOwnPropertyDescriptor(_target, key) {
          const value = ask(key);
          return value === undefined ? value : { value, enumerable: true, configurable: true };
        },
        ownKeys() {
          found.lists ||= shape === root && !wasAsked;
          const extra = shape === root && found.lists ? offered.keys() : [];
          return [...new Set([...shape.fields.keys(), ...extra])];
        },
      },
    );
  }

  /** Drops what was read off an object that stood in for a single value. */
  function prune(shape: Shape, path: Keys): void {
    for (const [key, field] of shape.fields) {
      if (isGroup(field, [...path, key])) prune(field, [...path, key]);
      else field.fields.clear();
    }
  }

  for (let round = 0; found.isNew && round < MAX_ROUNDS; round++) {
    found.isNew = false;
    for (const { code, path } of issuesOf(schema, spy(root, []))) {
      const key = String(path[0]);
      if (code === 'unknown_key') found.isNew = offered.delete(key) || found.isNew;
      else if (!(found.lists && offered.has(key)) && path.every(isString)) path.reduce(note, root);
    }
  }
  prune(root, []);
  return { shape: root, listed: found.lists ? [...offered.values()] : [] };
}

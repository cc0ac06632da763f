import { perObject } from '../../model/collections.js';
import { fieldsOf, isObject, isString, itemsOf, type Fields } from '../../model/guards.js';
import { locate } from '../../model/input.js';
import { createOutline, type Outline, type SchemaNode } from '../../model/outline.js';
import type { Path } from '../../model/path.js';
import { createIds } from '../../model/trie.js';
import { WRITTEN, type Complete, type ZodIssue } from '../shared/zod-family.js';
import { isFixedAt } from '../shared/zod-schemas.js';
import { isDefaultMessage } from './messages.js';
import { defOf, fixedMessagesOf, readNode } from './outline.js';

/** What the runner's error map saw of an issue. A message given to a check skips every map. */
export interface Sighting {
  /** The value that was judged. */
  readonly data: unknown;
  /** The caller's own map changed the text. */
  readonly isRewritten: boolean;
}

/** By the `path` of an issue, which is the one object that it shares with what the map is given. */
export const sightings = /* @__PURE__ */ new WeakMap<object, Sighting>();

const SIZE_CHECKS = ['minLength', 'maxLength', 'exactLength', 'minSize', 'maxSize'];
// Defaults that an author might write too.
const SHORT_DEFAULT = /^(?:Required|Invalid(?: \w+)?)$/;

/** Widens the outline to the end of each pipe, which reports issues at the same path. */
function readReporters(schema: Fields): SchemaNode {
  const node = readNode(schema);
  const { out, typeName, valueType } = defOf(schema);
  return { ...node, parts: [...itemsOf(node.parts), out, typeName === 'ZodSet' && valueType] };
}

const checksOf = (schema: Fields) => itemsOf(defOf(schema).checks).filter(isObject);

function constantsOf(schema: Fields): unknown[] {
  const def = defOf(schema);
  const checks = [...checksOf(schema), ...SIZE_CHECKS.map((name) => fieldsOf(def[name]))];
  return [...fixedMessagesOf(def), ...checks.map(({ message }) => message)];
}

/** The outline of a record's key, where that and not the value failed. Zod reports both alike. */
function failedKey(issue: ZodIssue, path: Path, outline: Outline, input: unknown) {
  const key = path.at(-1);
  const sighting = sightings.get(issue.path);
  const judgedKey = sighting?.data === key && locate(input, path).value !== key;
  if (!isString(key) || (sighting && !judgedKey)) return undefined;
  const keyTypes = outline(path.slice(0, -1))
    .schemas.map(defOf)
    .flatMap(({ typeName, keyType }) => (typeName === 'ZodRecord' ? [keyType] : []));
  const keys = createOutline({ _def: { options: keyTypes } }, readReporters);
  const isKey = sighting ? keyTypes.length > 0 : isFixedAt(issue, [], keys, constantsOf);
  return isKey ? keys : undefined;
}

/**
 * The checks that may be behind an issue about a format, in the order in which Zod reports them.
 * Where the branches of a union differ in them, there is no telling.
 */
function suspects({ validation, message, path }: ZodIssue, schemas: readonly Fields[]) {
  const sighting = sightings.get(path);
  const data = sighting?.data;
  const fits = (check: Fields) =>
    check.kind === validation &&
    check.message === (sighting ? undefined : message) &&
    !(check.regex && isString(data) && data.search(check.regex as RegExp) >= 0);
  const settingsOf = (checks: Fields[]) => String(checks.map((each) => Object.values(each)));
  const [first = [], ...others] = schemas
    .map((schema) => checksOf(schema).filter(fits))
    .filter((checks) => checks.length);
  return others.every((other) => settingsOf(other) === settingsOf(first)) ? first : [];
}

/** Looks up in the schema, along an issue's path, what the issue does not say. */
export const completer = /* @__PURE__ */ perObject(
  (schema: Fields): ((input: unknown) => Complete) => {
    const values = createOutline(schema, readReporters);

    return (input) => {
      // Two patterns that fail give two equal issues, which only their order tells apart.
      const counts = new Map<object, number>();
      const idOf = createIds();
      function failedCheck(issue: ZodIssue, path: Path, schemas: readonly Fields[]) {
        const checks = suspects(issue, schemas);
        const place = idOf([issue.message, ...path]);
        const count = counts.get(place) ?? 0;
        counts.set(place, count + 1);
        return checks[count % checks.length];
      }

      return (issue, path) => {
        const sighting = sightings.get(issue.path);
        const keys = failedKey(issue, path, values, input);
        const [outline, at] = keys ? [keys, []] : [values, path];
        const isShort = SHORT_DEFAULT.test(issue.message);
        const mayBeAuthored = isShort || !isDefaultMessage(issue);
        const isFixed = mayBeAuthored && isFixedAt(issue, at, outline, constantsOf);
        const isComputed = sighting ? sighting.isRewritten : isShort && issue.code === 'custom';
        return {
          ...issue,
          [WRITTEN]: isFixed ? 'fixed' : isComputed && 'computed',
          check: isString(issue.validation) && failedCheck(issue, path, outline(at).schemas),
          isKey: !!keys,
        };
      };
    };
  },
);

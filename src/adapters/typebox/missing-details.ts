// TypeBox 1 stops at eight errors and leaves out those of `then`. Asking it about one schema and
// one value at a time gets them all, each with its schema.

import { Budget } from '../../model/budget.js';
import {
  fieldsOf,
  isList,
  isObject,
  isRecord,
  isString,
  itemsOf,
  own,
  type Fields,
} from '../../model/guards.js';
import { createIds } from '../../model/trie.js';
import { tagsOf } from '../json-schema/conditions.js';
import type { Fault } from '../json-schema/errors.js';
import type { Follow } from '../json-schema/ref-targets.js';
import { authoredEnum } from '../json-schema/rules.js';
import { readFaults } from './errors.js';
import type { ErrorsOf } from './part-errors.js';
import { hasFixedText } from './refinements.js';
import { nest } from './unions.js';

type Member = readonly [key: string, schema: unknown];

/** The keywords that this file follows itself, and so leaves out when it asks TypeBox. */
const FOLLOWED =
  /^(?:(?:p|patternP|additionalP)roperties|(?:i|prefixI|additionalI)tems|\w{3}Of|if|then|else|\$ref|~refine)$/;

function membersOf(schema: Fields, value: Fields): Member[] {
  if (isList(value)) {
    const { prefixItems, items, additionalItems } = schema;
    const first = itemsOf(prefixItems ?? items);
    const rest = isList(items) ? additionalItems : items;
    const judged = rest === false ? value.slice(0, first.length + 1) : value;
    return judged.flatMap((_, at): Member[] => [[String(at), first[at] ?? rest]]);
  }
  const named = fieldsOf(schema.properties);
  const patterns = Object.entries(fieldsOf(schema.patternProperties)).map(
    ([pattern, each]) => [new RegExp(pattern, 'u'), each] as const,
  );
  const others = Object.getOwnPropertyNames(value).flatMap((key): Member[] => {
    const matching = patterns.filter(([pattern]) => pattern.test(key));
    return matching.length || Object.hasOwn(named, key)
      ? matching.map(([, each]) => [key, each])
      : [[key, schema.additionalProperties]];
  });
  const isGiven = ([key]: Member) =>
    (key in Object.prototype ? own(value, key) : value[key]) !== undefined ||
    (Object.hasOwn(value, key) && itemsOf(schema.required).includes(key));
  return others.concat(Object.entries(named).filter(isGiven));
}

/** Adds a fault's schema and that schema's `errorMessage`. A missing field has its own message. */
function withSchema(fault: Fault, schema: unknown): Fault {
  const { errorMessage } = fieldsOf(schema);
  fault.schema = schema;
  if (fault.keyword === '~refine') {
    const refinement = itemsOf(fieldsOf(schema)['~refine'])[Number(fault.params.index)];
    fault.fixed = hasFixedText(refinement);
  }
  return isString(errorMessage) && !fault.authored && !('missingProperty' in fault.params)
    ? Object.assign(fault, { message: errorMessage, authored: true, fixed: true })
    : fault;
}

/** Makes a part's fault relative to the root. `id` is a unique name for the part's schema path. */
function moveTo(keys: readonly string[], id: string, fault: Fault): Fault {
  fault.steps = [id, ...fault.steps];
  fault.keys = keys.concat(fault.keys);
  for (const inner of fault.branches?.flat() ?? []) moveTo(keys, id, inner);
  return fault;
}

/** What is known of one compiled validator. */
interface Checker {
  readonly errorsOf: ErrorsOf;
  /** What each `$ref` points to, in the form that TypeBox takes. */
  readonly references: Fields;
  readonly follow: Follow;
}

/** Every fault of a value that TypeBox has rejected, or none if the budget does not reach. */
export function explain(
  { errorsOf, references, follow }: Checker,
  root: unknown,
  input: unknown,
  budget: Budget,
): Fault[] {
  let visits = 0;
  let isCutShort = false as boolean;
  const idOf = createIds();
  const visited = new Map<object, Fault[]>();

  /** Each branch of a recursive union may refer to the same schema for the same value. */
  function visitOnce(schema: unknown, value: unknown, keys: string[], scope: Fields): Fault[] {
    const id = idOf([schema, ...keys]);
    const faults = visited.get(id) ?? visit(schema, value, keys, scope);
    visited.set(id, faults);
    isCutShort ||= !budget.spend(faults.length);
    return isCutShort ? [] : faults.map((fault) => ({ ...fault }));
  }

  function visit(schema: unknown, value: unknown, keys: string[], outer: Fields): Fault[] {
    isCutShort ||= !budget.spend(1);
    if (schema === undefined || isCutShort) return [];
    const id = String(visits++);
    const node = fieldsOf(schema);
    const scope = node.$defs ? { ...outer, ...fieldsOf(node.$defs) } : outer;
    const ask = (part: unknown) =>
      nest(readFaults(errorsOf(scope, part, value), value)).map((fault) =>
        moveTo(keys, id, fault.steps.length > 1 ? fault : withSchema(fault, schema)),
      );
    // These two depend on what all other keywords saw, so such a schema cannot be taken apart.
    if (!isRecord(schema) || 'unevaluatedProperties' in node || 'unevaluatedItems' in node) {
      return ask(schema);
    }

    const same = (part: unknown) => visit(part, value, keys, scope);
    const raise = (keyword: string, params: Fields, branches?: Fault[][]) =>
      withSchema(
        { keyword, params, keys, steps: [id, '#'], ...(branches && { branches }) },
        schema,
      );
    const member = ([key, part]: Member) => {
      if (part !== false || own(fieldsOf(node.properties), key) === false) {
        return visit(part, fieldsOf(value)[key], [...keys, key], scope);
      }
      return isList(value)
        ? raise('items', { limit: key })
        : raise('additionalProperties', { additionalProperty: key });
    };
    const union = (keyword: string) => {
      if (!node[keyword]) return [];
      const branches: Fault[][] = [];
      const passingSchemas: number[] = [];
      for (const [at, part] of itemsOf(node[keyword]).entries()) {
        const found = same(part);
        if (found.length) branches.push(found);
        else if (keyword === 'anyOf') return [];
        else passingSchemas.push(at);
      }
      if (passingSchemas.length === 1) return [];
      const allowedValues = authoredEnum(node);
      return allowedValues
        ? raise('enum', { allowedValues })
        : raise(keyword, { passingSchemas }, passingSchemas.length ? [] : branches);
    };
    const conditional = () => {
      const faults = same(same(node.if).length ? node.else : node.then);
      const tags = tagsOf(node.if, follow).map((tag) => [...keys, tag]);
      for (const fault of faults) fault.hangsOn = [...(fault.hangsOn ?? []), ...tags];
      return faults;
    };

    const plain = Object.entries(node).filter(([name]) => !FOLLOWED.test(name));
    const faults = [
      ask(Object.fromEntries(plain)),
      isObject(value) ? membersOf(node, value).flatMap(member) : [],
      isString(node.$ref) ? visitOnce(scope[node.$ref], value, keys, scope) : [],
      'if' in node ? conditional() : [],
      itemsOf(node.allOf).flatMap(same),
      union('anyOf'),
      union('oneOf'),
    ].flat();
    return faults.length || !node['~refine'] ? faults : ask({ '~refine': node['~refine'] });
  }
  const faults = visit(root, input, [], references);
  return isCutShort ? [] : faults;
}

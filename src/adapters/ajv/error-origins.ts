import { unique } from '../../model/collections.js';
import { fieldsOf, isList, isObject, itemsOf, own, type Fields } from '../../model/guards.js';
import { guessSegment } from '../../model/path.js';
import type { Fault } from '../json-schema/errors.js';
import { memberOf } from '../json-schema/findings.js';
import { reach } from '../../model/reach.js';
import type { Follow } from '../json-schema/references.js';

/** The schemas in or below one that can have raised a fault, short of a union's branches. */
export type SourceFinder = (schema: unknown, fault: Fault, depth: number) => Fields[];

const NEVER = { 'false schema': true };
/** The keywords whose value is one of their error's params. */
const SHOWN = /^(?:type|const|enum|pattern|format|multipleOf|m(?:in|ax)\w+|exclusive\w+)$/;

const asObject = (schema: unknown) => (schema === false ? NEVER : schema);

function memberSchemas(schema: Fields, key: string): unknown[] {
  const named = own(fieldsOf(schema.properties), key);
  const tuple = schema.prefixItems ?? schema.items;
  const item = isList(tuple)
    ? (tuple[Number(key)] ?? (schema.prefixItems ? schema.items : schema.additionalItems))
    : tuple;
  return [
    named ?? schema.additionalProperties ?? schema.unevaluatedProperties,
    guessSegment(key) === key ? undefined : (item ?? schema.unevaluatedItems),
    schema.propertyNames,
    ...Object.values(fieldsOf(schema.patternProperties)),
  ];
}

function canRaise(schema: Fields, fault: Fault): boolean {
  const { keyword, params } = fault;
  const given = schema[keyword];
  if (given === undefined) return false;
  if (isObject(given) && '$data' in given) return true;
  if (keyword === 'required') return itemsOf(given).includes(memberOf(fault));
  if (keyword === 'additionalProperties') {
    return given === false && !Object.hasOwn(fieldsOf(schema.properties), String(memberOf(fault)));
  }
  return !SHOWN.test(keyword) || Object.values(params).includes(given);
}

/** The schemas that judge the same value as this one, whatever the value is like. */
function partsOf(schema: Fields): unknown[] {
  return [
    schema.then,
    schema.else,
    ...itemsOf(schema.allOf),
    ...itemsOf(schema.discriminator && schema.oneOf),
    ...Object.values(fieldsOf(schema.dependentSchemas ?? schema.dependencies)),
  ];
}

export function sourceFinder(follow: Follow): SourceFinder {
  const expanded = new Map<unknown, Fields[]>();

  function expand(schema: unknown): Fields[] {
    const all =
      expanded.get(schema) ??
      reach([asObject(schema)], (each) => [follow(each), ...partsOf(each)].map(asObject));
    expanded.set(schema, all);
    return all;
  }

  const descend = (parents: Fields[], key: string) =>
    unique(parents.flatMap((parent) => memberSchemas(parent, key).flatMap(expand)));
  /** A `discriminator` error needs the tags of the branches, which may be behind references. */
  const withBranches = ({ oneOf }: Fields): Fields => ({
    oneOf: itemsOf(oneOf).map((branch) => expand(branch).find(({ properties }) => properties)),
  });

  return (schema, fault, depth) => {
    const candidates = fault.keys.slice(depth).reduce(descend, expand(schema));
    const sources = candidates.filter((each) => canRaise(each, fault));
    return fault.keyword === 'discriminator' ? sources.map(withBranches) : sources;
  };
}

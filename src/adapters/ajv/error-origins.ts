// An error does not hold its schema. This finds the schemas that can have raised it.

import { attempt } from '../../model/attempt.js';
import { unique } from '../../model/collections.js';
import {
  fieldsOf,
  isList,
  isNumber,
  isObject,
  itemsOf,
  own,
  type Fields,
} from '../../model/guards.js';
import { pointerKeys } from '../../model/parse-path.js';
import { guessSegment } from '../../model/path.js';
import { reach } from '../../model/reach.js';
import { memberOf, type Fault } from '../json-schema/errors.js';
import { itemSchema, propertySchemas } from '../json-schema/outline.js';
import type { Follow } from '../json-schema/ref-targets.js';

export interface Origins {
  /** The schemas that have the fault's keyword with a value that fits its params. */
  readonly all: readonly Fields[];
  /** The one that it must have been: the only one, or the one at its schema path. */
  readonly sure: Fields | undefined;
}

/** Searches one schema, which judges the value at `depth`, and stops short of a union's branches. */
export type OriginFinder = (schema: unknown, fault: Fault, depth: number) => Origins;

const NEVER = { 'false schema': true };
/** The keywords whose value is one of their error's params. */
const SHOWN = /^(?:type|const|enum|pattern|format|multipleOf|m(?:in|ax)\w+|exclusive\w+)$/;
/** A step to a schema that `partsOf` gives. */
const TO_PART = /^\/(?:allOf\/|then$|else$|dependen)/;

const asObject = (schema: unknown) => (schema === false ? NEVER : schema);

function memberSchemas(schema: Fields, key: string): unknown[] {
  const index = guessSegment(key);
  const item = isNumber(index) ? itemSchema(schema, index) : undefined;
  return [...propertySchemas(schema, key), item, schema.propertyNames];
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
  // `nullable` adds to the list in the params.
  if (keyword === 'type' && isList(given)) return String(params.type).startsWith(given.join());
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

/** The one of `origins` that a pointer leads to from any of `starts`. */
function pointedAt(origins: Fields[], starts: readonly unknown[], pointer: string) {
  const keys = pointerKeys(attempt(() => decodeURIComponent(pointer)) ?? pointer);
  const ends = new Set(
    starts.map((start) => keys.reduce((node, key) => own(fieldsOf(node), key), start)),
  );
  const [only, another] = origins.filter((origin) => ends.has(origin));
  return another ? undefined : only;
}

export function originFinder(root: unknown, follow: Follow): OriginFinder {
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
    const raising = candidates.filter((each) => canRaise(each, fault));
    const all = fault.keyword === 'discriminator' ? raising.map(withBranches) : raising;
    if (all.length < 2) return { all, sure: all[0] };
    // A schema path starts afresh at some references, and then only its end can be trusted.
    const { steps } = fault;
    const end = steps.slice(steps.map((step) => TO_PART.test(step)).lastIndexOf(false) + 1);
    const sure = pointedAt(all, [root], steps.join('')) ?? pointedAt(all, candidates, end.join(''));
    return { all, sure };
  };
}

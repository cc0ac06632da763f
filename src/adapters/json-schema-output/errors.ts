import { attempt } from '../../model/attempt.js';
import { isList, isObject, isRecord, isString, itemsOf, type Fields } from '../../model/guards.js';
import { pointerKeys } from '../../model/parse-path.js';
import { stepsOf } from '../json-schema/errors.js';
import { readable } from '../shared/long-paths.js';

/** An "output unit" of the JSON Schema specification. */
export type OutputUnit = Fields & {
  readonly instanceLocation: string;
  readonly keywordLocation: string;
};

/** A unit, with those that explain it. */
export interface UnitNode {
  readonly keyword: string;
  readonly keys: readonly string[];
  /** The way through the schema, keyword included: `['#', '/properties/a', '/type']`. */
  readonly steps: readonly string[];
  readonly text: string;
  readonly causes: UnitNode[];
}

function isUnit(unit: unknown): unit is OutputUnit {
  return isObject(unit) && isString(unit.instanceLocation) && isString(unit.keywordLocation);
}

/** The units of a result, or of its `errors`. */
export function unitsIn(source: unknown): readonly OutputUnit[] | undefined {
  if (isRecord(source) && source.valid === true && !itemsOf(source.errors).length) return [];
  const list = isRecord(source) && source.valid === false ? source.errors : source;
  return isList(list) && list.length && list.every(isUnit) ? list : undefined;
}

/** A location may be a plain pointer, or a URI fragment. */
function keysOf(location: string): string[] {
  const isFragment = location.startsWith('#');
  return pointerKeys((isFragment && attempt(() => decodeURIComponent(location))) || location);
}

function toNode({ instanceLocation, keywordLocation, keyword, error }: OutputUnit): UnitNode {
  const steps = stepsOf(keywordLocation.replace(/^#?/, '#'));
  // `keyword` is no part of the standard, but only it marks the failure of the schema `false`.
  const name = keyword === 'false' ? keyword : (steps.at(-1) ?? '').slice(1);
  const text = isString(error) ? error : '';
  return { keyword: name, keys: keysOf(instanceLocation), steps, text, causes: [] };
}

/** Where in the schema the units that explain one may be. */
function scopesOf({ keywordLocation }: OutputUnit): string[] {
  const isIf = keywordLocation.endsWith('/if');
  const starts = isIf ? ['then', 'else'].map((name) => keywordLocation.slice(0, -2) + name) : [];
  return [keywordLocation, ...starts].map((start) => `${start}/`);
}

/** The "detailed" format nests its units, and the "basic" one lists them in the same order. */
function flatten(units: readonly OutputUnit[]): OutputUnit[] {
  return units.flatMap((unit) => [unit, ...flatten(itemsOf(unit.errors).filter(isUnit))]);
}

const APPLICATOR =
  /^(?:\$\w+|\w{3}Of|if|items|\w*[pP]roperties|propertyNames|dependen\w+|(?:prefix|additional|unevaluated)Items)$/;

/** Puts each unit under the one that it explains, which comes before it. */
export function nest(units: readonly OutputUnit[]): UnitNode[] {
  const roots: UnitNode[] = [];
  const open: { scopes: string[]; node: UnitNode }[] = [];
  for (const unit of readable(flatten(units), ({ instanceLocation }) => instanceLocation)) {
    const node = toNode(unit);
    // An item that is not what `contains` looks for is no mistake.
    if (node.steps.slice(0, -1).includes('/contains')) continue;
    const explains = ({ scopes, node: outer }: (typeof open)[number]) =>
      // @cfworker/json-schema gives the schema `false` no true location.
      node.keyword === 'false'
        ? APPLICATOR.test(outer.keyword) && (!outer.causes.length || outer.keyword.endsWith('Of'))
        : scopes.some((scope) => unit.keywordLocation.startsWith(scope));
    for (let last = open.at(-1); last && !explains(last); last = open.at(-1)) open.pop();
    (open.at(-1)?.node.causes ?? roots).push(node);
    open.push({ scopes: scopesOf(unit), node });
  }
  return roots;
}

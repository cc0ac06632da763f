import { defineAdapter } from '../../model/adapter.js';
import { groupBy } from '../../model/collections.js';
import { createIds } from '../../model/trie.js';
import type { Fault } from '../json-schema/errors.js';
import { toFindings } from '../json-schema/findings.js';
import { nest, unitsIn, type OutputUnit, type UnitNode } from './errors.js';
import { readUnit, type Reading } from './rules.js';

/** A member that the schema `false` refused is an unknown key, or an item too many. */
function refusal({ keyword, causes: [cause] }: UnitNode): Reading | undefined {
  const key = cause?.keyword === 'false' ? cause.keys.at(-1) : undefined;
  if (key === undefined) return undefined;
  if (/^(?:additional|unevaluated)Properties$/.test(keyword))
    return { keyword: 'additionalProperties', params: { additionalProperty: key } };
  return /^(?:items|additionalItems|unevaluatedItems)$/.test(keyword)
    ? { keyword: 'items', params: { limit: Number(key) } }
    : undefined;
}

function toFaults(node: UnitNode, isKey: boolean): Fault[] {
  const { keyword, keys, steps, text, causes } = node;
  const place = { keys, steps: steps.slice(0, -1), message: text, isKey };
  const within = (nodes: readonly UnitNode[]) =>
    faultsOf(nodes, isKey || keyword === 'propertyNames');

  if (keyword === 'anyOf' || keyword === 'oneOf') {
    // When several branches of a `oneOf` pass, the faults of the rest are beside the point.
    const failed = /\([1-9]\d* matches\)/.test(text) ? [] : causes;
    const branches = groupBy(failed, (cause) => cause.steps[steps.length - 1]);
    return [{ keyword, params: {}, ...place, branches: Array.from(branches.values(), within) }];
  }
  const refused = refusal(node);
  if (causes.length && !refused) return within(causes);
  // Under its location, a keyword that lacks its params is `invalid`.
  const reading = refused ?? readUnit(keyword, text) ?? { keyword: steps.join(''), params: {} };
  return [{ ...reading, ...place }];
}

function faultsOf(nodes: readonly UnitNode[], isKey: boolean): Fault[] {
  // Each item too many has a unit, and the first of them gives the limit.
  const isFurther = (node: UnitNode, at: number) => {
    const before = nodes[at - 1];
    return (
      !!before &&
      [before, node].every((each) => refusal(each)?.keyword === 'items') &&
      before.keys.join('/') === node.keys.join('/')
    );
  };
  // A part that fails evaluates none of its keys, so even the right ones are then called unknown.
  const idOf = createIds();
  const failedParts = new Set(
    nodes
      .filter(({ keyword }) => /^(?:\$ref|\w{3}Of|if)$/.test(keyword))
      .map(({ keys }) => idOf(keys)),
  );
  const isEcho = ({ keyword, keys }: UnitNode) =>
    keyword === 'unevaluatedProperties' && failedParts.has(idOf(keys));
  return nodes.flatMap((node, at) =>
    isFurther(node, at) || isEcho(node) ? [] : toFaults(node, isKey),
  );
}

/**
 * Reads the standard output of JSON Schema, `{ valid, errors }`, as @cfworker/json-schema gives it.
 *
 * @example
 * normalize(validator.validate(input), { adapters: [jsonSchemaOutputAdapter] });
 */
export const jsonSchemaOutputAdapter = /* @__PURE__ */ defineAdapter<OutputUnit>({
  name: 'json-schema-output',
  extract: unitsIn,
  convert: (units, { input }) => toFindings(faultsOf(nest(units), false), input),
});

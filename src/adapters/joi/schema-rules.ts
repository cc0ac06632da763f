import { attempt } from '../../model/attempt.js';
import type { FindingRule } from '../../model/finding.js';
import { fieldsOf, isNumber, isString, itemsOf, own, type Fields } from '../../model/guards.js';
import { toJsonValue } from '../../model/json.js';
import type { Path } from '../../model/path.js';
import { reach } from '../../model/reach.js';
import { notOneOf, wrongType } from '../../model/rules.js';
import { sizeRule } from '../shared/bounds.js';
import { forbiddenRule, formatRule, patternRule } from '../shared/checks.js';
import { callMethod } from '../shared/runner.js';
import { convertAll } from './adapter.js';
import { isJoiDetail, isReference, overrideDetail, type JoiDetail } from './errors.js';
import { choicesOf, isJoiSchema, type Reader } from './outline.js';
import type { Probe } from './probe.js';
import { literalsOf, ruleOf, type PlacedRule } from './rules.js';
import type { JoiSchema } from './types.js';
import { unionOf } from './unions.js';

/** What one failed run has at hand. */
export interface Run {
  readonly reader: Reader;
  readonly probe: Probe;
  readonly options: Fields | undefined;
}

/** A detail, with the schemas that may have given it and those of the object or array around it. */
export interface Site {
  readonly detail: JoiDetail;
  readonly path: Path;
  readonly schemas: readonly JoiSchema[];
  readonly parents: readonly JoiSchema[];
  readonly run: Run;
}

export const presenceIs = (presence: string) => (schema: JoiSchema) =>
  schema.$_getFlag('presence') === presence;

/** The arguments of a rule, where all the schemas at a place have only one rule of that name. */
function argsOf({ schemas }: Site, name: string): Fields {
  const rules = schemas.flatMap(({ _rules = [] }) => _rules).filter((rule) => rule.name === name);
  return rules.length === 1 ? (rules[0]?.args ?? {}) : {};
}

const optionsOf = (site: Site, name: string) => fieldsOf(argsOf(site, name).options);

/** Names what a schema takes by its values, or by its type where any value of that type does. */
function contentOf(schema: JoiSchema) {
  const values = literalsOf(choicesOf(schema)).map((each) => toJsonValue(each));
  if (values.length) return { values };
  const isBare = schema._rules?.length === 0 && !schema.$_terms.keys && !choicesOf(schema);
  return isBare && !/^(?:any|alternatives|link)$/.test(schema.type) ? { types: [schema.type] } : {};
}

/** An item for each wanted schema that none of the list's items fits. */
function missingItems({ detail, run }: Site, wanted: readonly JoiSchema[]): PlacedRule[] {
  const items = itemsOf(detail.context.value);
  const isMet = (schema: JoiSchema) =>
    items.some((item) => !(run.probe(schema, item) ?? { error: true }).error);
  return wanted
    .filter((schema) => wanted.length === 1 || !isMet(schema))
    .map((schema) => {
      const name = schema.$_getFlag('label');
      return { code: 'missing_item', params: isString(name) ? { name } : contentOf(schema) };
    });
}

/** Joi words a tuple that is too short as it does a list that lacks a required item. */
function requiredItems(site: Site): PlacedRule[] {
  const { ordered = [], items = [] } =
    site.schemas.find((each) => each.type === 'array')?.$_terms ?? {};
  const length = ordered.findLastIndex(presenceIs('required')) + 1;
  return itemsOf(site.detail.context.value).length < length
    ? [sizeRule('items', 'min', length)]
    : missingItems(site, items.filter(presenceIs('required')));
}

function hasItems(site: Site): PlacedRule[] {
  const wanted = site.schemas
    .flatMap(({ _rules = [] }) => _rules)
    .flatMap(({ name, args }) => (name === 'has' && isJoiSchema(args?.schema) ? [args.schema] : []))
    .filter((schema) => schema.$_getFlag('label') === site.detail.context.patternLabel);
  return missingItems(site, wanted);
}

function excludedItem({ parents, path, detail }: Site): PlacedRule[] {
  const contents = parents
    .flatMap(({ $_terms }) => $_terms.items?.filter(presenceIs('forbidden')) ?? [])
    .map(contentOf);
  const values = contents.flatMap((each) => each.values ?? []);
  if (values.some((each) => each === detail.context.value)) return [forbiddenRule(values)];
  const types = contents.flatMap((each) => each.types ?? []);
  const isNamed = types.length && contents.every((each) => each.values ?? each.types);
  return isNamed ? [{ code: 'forbidden_content', params: { types }, path: path.slice(0, -1) }] : [];
}

/** In an object that has nothing but one pattern for its keys, an unknown key is a malformed one. */
function malformedKey({ parents: [parent, other], path, run }: Site): PlacedRule[] {
  const [pattern, second] = parent?.$_terms.patterns ?? [];
  if (!pattern || second || other || parent?.$_terms.keys?.length) return [];
  const { error } = (pattern.schema && run.probe(pattern.schema, path.at(-1))) ?? {};
  const rules = pattern.regex ? [patternRule(pattern.regex)] : convertAll(detailsOf(error), {});
  return rules.map((rule) => ({ ...rule, path, target: 'key' }));
}

/** The branches of a union that has no conditions, and takes the first branch that fits. */
export function alternativesOf(schema: JoiSchema): JoiSchema[] {
  const branches = schema.$_terms.matches?.map((match) => match.schema) ?? [];
  return branches.every((each) => !!each) && !schema.$_getFlag('match') ? branches : [];
}

/** Joi's list mixes type names with values, and leaves out the outer branches of a nested union. */
function wantedTypes({ schemas, path, detail }: Site): PlacedRule[] {
  const union = reach(schemas.slice(0, 1), (each) =>
    isJoiSchema(each) ? alternativesOf(each) : [],
  );
  const leaves = schemas.filter((each) => !alternativesOf(each).length);
  const isWhole = union.length === schemas.length && !leaves.some((each) => each.$_terms.matches);
  const named = itemsOf(detail.context.types);
  const rules = leaves.flatMap((leaf): FindingRule[] => {
    const choices = choicesOf(leaf);
    const wanted = literalsOf(choices ?? [leaf.type]).filter(
      (each) => isWhole || named.includes(each),
    );
    if (!wanted.length) return [];
    return [choices ? notOneOf(wanted) : wrongType([leaf.type])];
  });
  return rules.length ? [unionOf(rules, path)] : [];
}

function uuidVersions(site: Site): PlacedRule[] {
  const names = [optionsOf(site, 'guid').version ?? []].flat();
  const versions = names.filter(isString).map((name) => Number(name.at(-1)));
  return versions.length ? [formatRule('uuid', { versions })] : [];
}

/** What the schema says about each of these codes, beyond the error. Nothing leaves it to the error. */
const READERS: Record<string, (site: Site) => PlacedRule[]> = {
  'alternatives.types': wantedTypes,
  'array.excludes': excludedItem,
  'array.hasKnown': hasItems,
  'array.hasUnknown': hasItems,
  'array.includesRequiredBoth': requiredItems,
  'array.includesRequiredKnowns': requiredItems,
  'array.includesRequiredUnknowns': requiredItems,
  'object.unknown': malformedKey,
  'string.base64': (site) => (optionsOf(site, 'base64').urlSafe ? [formatRule('base64url')] : []),
  'string.domain': (site) =>
    optionsOf(site, 'uri').domain ? [formatRule('url', { example: 'https://example.com' })] : [],
  'string.guid': uuidVersions,
  'string.hex': (site) =>
    optionsOf(site, 'hex').prefix === true ? [formatRule('hex', { example: '0x1f' })] : [],
};

/** A bound that comes from the call's context alone is no field's value, so it may show. */
function contextBound({ type, context }: JoiDetail, path: Path, { options }: Run): PlacedRule[] {
  const name = context.multiple ? 'multiple' : 'limit';
  const ref = context[name];
  if (!isReference(ref)) return [];
  // Without Joi's state, a reference or an expression that reads the input throws.
  const bound = attempt(() =>
    callMethod(ref, 'resolve', undefined, {}, { context: options?.context }),
  );
  if (bound === undefined) return [];
  const isDateText =
    type.startsWith('date.') && bound !== 'now' && (isString(bound) || isNumber(bound));
  return [ruleOf(type, { ...context, [name]: isDateText ? new Date(bound) : bound }, path)];
}

/** The details of what a probe found. */
export function detailsOf(error: unknown): JoiDetail[] {
  const { isJoi, details } = fieldsOf(error);
  if (isJoi) return itemsOf(details).filter(isJoiDetail);
  return error ? [overrideDetail(error, [], undefined)] : [];
}

/** The rules of a detail, where the schema or the call's context knows more than the error. */
export function schemaRules(
  detail: JoiDetail,
  path: Path,
  run: Run,
  site: () => Site,
): PlacedRule[] {
  const read = own(READERS, detail.type);
  return read ? read(site()) : contextBound(detail, path, run);
}

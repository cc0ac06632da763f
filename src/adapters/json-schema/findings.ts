import { groupBy } from '../../model/collections.js';
import { findingOf, MAX_UNION_DEPTH, type Finding, type FindingRule } from '../../model/finding.js';
import { fieldsOf, isObject, isString, own } from '../../model/guards.js';
import { locate } from '../../model/input.js';
import { guessSegment, type Path, type PathSegment } from '../../model/path.js';
import { createIds } from '../../model/trie.js';
import { createBranchCache, type BranchCache } from '../shared/branch-cache.js';
import { patternRule } from '../shared/checks.js';
import { quotesValue } from '../shared/quotes.js';
import { withoutPremature } from './conditions.js';
import { dataRule } from './data-rules.js';
import { descends, memberOf, TO_KEY, triggerOf, type Fault } from './errors.js';
import { forbiddenField, forbiddenKey, rivalKey, type KeyRule } from './exclusions.js';
import { typeMessageOf } from './outline.js';
import type { Follow } from './ref-targets.js';
import { keywordRule } from './rules.js';

interface Scope {
  readonly input: unknown;
  readonly follow: Follow | undefined;
  /** How many unions are around the faults. */
  readonly depth: number;
  readonly readOnce: BranchCache;
}

/** Digits are an index, unless the schema path shows that they are an object's key. */
function pathOf({ keys, steps }: Fault): PathSegment[] {
  const descents = steps.filter(descends);
  const start = descents.length - keys.length;
  return keys.map((key, at) => (TO_KEY.test(descents[start + at] ?? '') ? key : guessSegment(key)));
}

/** Of a schema whose `type` failed, only that counts, or the list of its values if it has one. */
function withoutEchoes(faults: readonly Fault[]): readonly Fault[] {
  if (faults.length < 2) return faults;
  const echoes = new Set<Fault>();
  const idOf = createIds();
  for (const group of groupBy(faults, ({ keys, steps }) => idOf([idOf(keys), ...steps])).values()) {
    const type = group.find(({ keyword }) => keyword === 'type');
    if (!type) continue;
    const listed = group.find(({ keyword }) => keyword === 'const' || keyword === 'enum');
    const cause = listed && (listed.authored || !type.authored) ? listed : type;
    for (const fault of group) if (fault !== cause) echoes.add(fault);
  }
  return faults.filter((fault) => !echoes.has(fault));
}

/** An `errorMessage` template writes a value as JSON, and an author's code in any way it likes. */
function quotes({ keyword, isCustom }: Fault, message: string, value: unknown): boolean {
  if (isCustom ?? keyword === '~refine') return quotesValue(message, value);
  return message.includes(isString(value) ? JSON.stringify(value) : isObject(value) ? '"' : '\0');
}

/** The `errorMessage` of a field that is missing, which no validator applies by itself. */
function messageOfMissing({ schema, params: { missingProperty } }: Fault): string | undefined {
  if (!isString(missingProperty)) return undefined;
  return typeMessageOf(fieldsOf(own(fieldsOf(fieldsOf(schema).properties), missingProperty)));
}

function unionRule(union: Fault, branches: Fault[][], scope: Scope): FindingRule {
  // ajv-errors gives a union's message to the errors of its branches as well.
  const ownWords = (fault: Fault): Fault =>
    fault.authored && fault.message === union.message ? { ...fault, authored: false } : fault;
  const inner = { ...scope, depth: scope.depth + 1 };
  const kept = scope.depth < MAX_UNION_DEPTH ? branches : [];
  const findings = scope.readOnce([kept], () =>
    kept.map((branch) => convert(branch.map(ownWords), inner)),
  );
  return { code: 'no_match', params: { branches: findings } };
}

/** An object that names no keys and takes only those that fit its patterns. */
function keyPatternRule(schema: unknown): FindingRule | undefined {
  const { properties, patternProperties } = fieldsOf(schema);
  const patterns = Object.keys(fieldsOf(patternProperties));
  const isOnlyByPattern = patterns.length && !Object.keys(fieldsOf(properties)).length;
  return isOnlyByPattern ? patternRule(patterns.join('|')) : undefined;
}

/** The key and the rule of a fault that was reported on an object and is about one of its keys. */
function keyRuleOf(fault: Fault, path: Path, object: unknown, scope: Scope): KeyRule | undefined {
  const { keyword, params, schema } = fault;
  if (keyword === 'oneOf') return rivalKey(fault, path, scope.follow);
  if (keyword === 'not') {
    // In a union, a `not` on a tag must stay what it is: a branch that only excludes.
    const field = scope.depth ? undefined : forbiddenField(fault, object, scope.follow);
    return field ?? forbiddenKey(fault, path, object, scope.follow);
  }
  const key = memberOf(fault);
  if (!isString(key)) return undefined;
  const trigger = 'missingProperty' in params ? triggerOf(fault) : undefined;
  if (trigger !== undefined)
    return [key, { code: 'required', params: { other: [...path, trigger] } }];
  const byPattern = keyword === 'additionalProperties' ? keyPatternRule(schema) : undefined;
  return [key, byPattern ?? dataRule(fault, path) ?? keywordRule(fault, params.tagValue)];
}

function toFinding(fault: Fault, scope: Scope): Finding {
  const { params, schema, authored, branches } = fault;
  const path = pathOf(fault);
  const judged = fault.value === undefined ? locate(scope.input, path).value : fault.value;
  const [key, keyRule] = keyRuleOf(fault, path, judged, scope) ?? [];
  const isKey = fault.isKey === true || keyRule?.code === 'pattern_mismatch';
  if (key !== undefined) path.push(key);
  const held = key === undefined ? judged : (params.tagValue ?? locate(judged, [key]).value);
  const value = isKey ? (key ?? fault.keys.at(-1)) : held;

  const rule =
    keyRule ??
    (branches
      ? unionRule(fault, branches, scope)
      : (dataRule(fault, path) ?? keywordRule(fault, value, scope.follow)));
  const fieldMessage = authored ? undefined : messageOfMissing(fault);
  const message = fieldMessage ?? (isString(fault.message) ? fault.message : undefined);
  const { properties } = fieldsOf(schema);
  return findingOf(rule, {
    path,
    message,
    authored: !!fieldMessage || authored,
    fixed:
      !!fieldMessage || (authored && (fault.fixed ?? message === typeMessageOf(fieldsOf(schema)))),
    value,
    quotesInput: authored && quotes(fault, message ?? '', value),
    target: isKey ? 'key' : undefined,
    knownKeys: rule.code === 'unknown_key' ? Object.keys(fieldsOf(properties)) : undefined,
  });
}

function convert(faults: readonly Fault[], scope: Scope): Finding[] {
  return withoutEchoes(withoutPremature(faults)).map((fault) => toFinding(fault, scope));
}

/** The findings for faults whose unions hold their branches. */
export function toFindings(faults: readonly Fault[], input: unknown, follow?: Follow): Finding[] {
  return convert(faults, { input, follow, depth: 0, readOnce: createBranchCache() });
}

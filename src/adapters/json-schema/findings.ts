import { groupBy } from '../../model/collections.js';
import { findingOf, MAX_UNION_DEPTH, type Finding, type FindingRule } from '../../model/finding.js';
import { isObject, isString } from '../../model/guards.js';
import { locate } from '../../model/input.js';
import { pointerKeys } from '../../model/parse-path.js';
import { guessSegment, type Path, type PathSegment } from '../../model/path.js';
import { unmapped } from '../../model/rules.js';
import { descends, TO_KEY, type Fault } from './errors.js';
import { keywordRule } from './rules.js';
import { quotesValue } from '../shared/quotes.js';

/** Digits are an index, unless the schema path shows that they are an object's key. */
function pathOf({ keys, steps }: Fault): PathSegment[] {
  const descents = steps.filter(descends);
  const start = descents.length - keys.length;
  return keys.map((key, at) => (TO_KEY.test(descents[start + at] ?? '') ? key : guessSegment(key)));
}

/** The member that a fault is about, where it was reported on the object. */
export function memberOf({ params }: Fault): unknown {
  return (
    params.missingProperty ?? params.additionalProperty ?? params.unevaluatedProperty ?? params.tag
  );
}

/** A keyword that takes its value from the input (`$data`) has input for params. */
function dataRule({ keyword, schema }: Fault, path: Path): FindingRule | undefined {
  const given = isObject(schema) && schema[keyword];
  const pointer = isObject(given) && given.$data;
  if (!isString(pointer)) return undefined;
  if (keyword !== 'const') return unmapped(keyword);
  const levels = Number.parseInt(pointer);
  const base = path.slice(0, path.length - levels || 0);
  return {
    code: 'must_match',
    params: { other: [...base, ...pointerKeys(pointer).map(guessSegment)] },
  };
}

/** Of a schema whose `type` failed, only that counts, or the list of its values if it has one. */
function withoutEchoes(faults: readonly Fault[]): readonly Fault[] {
  if (faults.length < 2) return faults;
  const echoes = new Set<Fault>();
  for (const group of groupBy(faults, ({ keys, steps }) =>
    JSON.stringify([keys, steps]),
  ).values()) {
    const type = group.find(({ keyword }) => keyword === 'type');
    if (!type) continue;
    const listed = group.find(({ keyword }) => keyword === 'const' || keyword === 'enum');
    const cause = listed && (listed.authored || !type.authored) ? listed : type;
    for (const fault of group) if (fault !== cause) echoes.add(fault);
  }
  return faults.filter((fault) => !echoes.has(fault));
}

/** ajv-errors writes a value as JSON, and a refinement in any way it likes. */
function quotes({ keyword }: Fault, message: string, value: unknown): boolean {
  if (keyword === '~refine') return quotesValue(message, value);
  return message.includes(isString(value) ? JSON.stringify(value) : isObject(value) ? '"' : '\0');
}

/** The `errorMessage` of a field that is missing, which no validator applies. A template is of no use. */
function messageOfMissing({ schema, params }: Fault): string | undefined {
  const { missingProperty } = params;
  if (!isString(missingProperty)) return undefined;
  const { value } = locate(schema, ['properties', missingProperty, 'errorMessage']);
  const message = isObject(value) ? value.type : value;
  return isString(message) && !message.includes('${') ? message : undefined;
}

function unionRule(union: Fault, branches: Fault[][], input: unknown, depth: number): FindingRule {
  // ajv-errors gives a union's message to the errors of its branches as well.
  const ownWords = (fault: Fault): Fault =>
    fault.authored && fault.message === union.message ? { ...fault, authored: false } : fault;
  const findings = branches.map((branch) => toFindings(branch.map(ownWords), input, depth + 1));
  return { code: 'no_match', params: { branches: findings } };
}

function toFinding(fault: Fault, input: unknown, depth: number): Finding {
  const { keyword, params, schema, authored, isKey, branches } = fault;
  const member = memberOf(fault);
  const path = pathOf(fault);
  const judged = fault.value === undefined ? locate(input, path).value : fault.value;
  let value = isKey ? fault.keys.at(-1) : judged;
  if (isString(member)) {
    path.push(member);
    value = keyword === 'discriminator' ? params.tagValue : locate(judged, [member]).value;
  }
  const rule = branches
    ? unionRule(fault, depth < MAX_UNION_DEPTH ? branches : [], input, depth)
    : (dataRule(fault, path) ?? keywordRule(fault, value));
  const fieldMessage = authored ? undefined : messageOfMissing(fault);
  const message = fieldMessage ?? (isString(fault.message) ? fault.message : undefined);
  const properties = rule.code === 'unknown_key' && isObject(schema) && schema.properties;
  return findingOf(rule, {
    path,
    message,
    authored: !!fieldMessage || authored,
    value,
    quotesInput: authored && quotes(fault, message ?? '', value),
    target: isKey ? 'key' : undefined,
    knownKeys: isObject(properties) ? Object.keys(properties) : undefined,
  });
}

export function toFindings(faults: readonly Fault[], input: unknown, depth = 0): Finding[] {
  return withoutEchoes(faults).map((fault) => toFinding(fault, input, depth));
}

import { findingOf, type Finding, type FindingRule } from '../../model/finding.js';
import { isObject, isString, itemsOf } from '../../model/guards.js';
import type { Path } from '../../model/path.js';
import { bareRule, unmapped, wrongType } from '../../model/rules.js';
import { sizeRule } from '../shared/bounds.js';
import { checkRule, formatRule } from '../shared/checks.js';
import { stepRule, templateRule, wantedBy } from './decoding.js';
import { expectationOf, expecting, typeMessageOf, type Authored } from './messages.js';
import { builtIn, type Node } from './nodes.js';
import { examplesOf, propertiesOf, typeOf } from './outline.js';
import { filterRule } from './rules.js';
import { inputsOf, mismatch } from './unions.js';

/** What is known of an issue from the nodes above it. */
export interface Scope {
  readonly path: Path;
  /** The schema of the nearest node that has one. */
  readonly ast?: Node | undefined;
  /** The filter that failed, or in Effect 3 the transformation. */
  readonly cause?: Node | undefined;
  /** An author's message that covers every issue below. */
  readonly text?: Authored | undefined;
  readonly target?: 'key' | undefined;
  /** How many unions the issue is in. */
  readonly unions: number;
}

/** Effect reports a tuple of the wrong length at each index that is missing or extra. */
function lengthRule({ elements, rest }: Node, isMissing: boolean): FindingRule {
  const all = itemsOf(elements).filter(isObject);
  const needed = all.filter((each) => !(isObject(each.context) ? each.context : each).isOptional);
  return isMissing
    ? sizeRule('items', 'min', needed.length + itemsOf(rest).slice(1).length)
    : sizeRule('items', 'max', all.length);
}

function badKey(isMissing: boolean, { ast, path }: Scope, value: unknown): Finding {
  if (ast?.elements) return { ...lengthRule(ast, isMissing), path: path.slice(0, -1) };
  const fields = propertiesOf(ast);
  // A decoder has no outline, from which the pipeline would take these.
  const knownKeys = fields.map(({ name }) => name).filter(isString);
  if (!isMissing) return findingOf(bareRule('unknown_key'), { path, value, knownKeys });
  const text = typeMessageOf(fields.find(({ name }) => name === path.at(-1))?.type);
  return findingOf(bareRule('required'), { path, knownKeys, ...text });
}

const isTextOnly = (ast: Node) => inputsOf(ast).every((input) => typeOf(input) === 'string');

/** Text that was decoded into an invalid date needs another format, not another type. */
function invalidDate(ast: Node): FindingRule {
  return isTextOnly(ast) ? formatRule('date') : wrongType(['date']);
}

/** The expectation of a filter, where it says more than our words for its rule. */
function expectationFor({ code }: FindingRule, filter: Node): Authored | undefined {
  const expectation = expectationOf(filter);
  const isUseful =
    code === 'pattern_mismatch'
      ? !expectation?.startsWith('a string matching ')
      : code === 'check_failed' || code === 'invalid';
  return isUseful ? expecting(expectation) : undefined;
}

function failedFilter({ message }: Node, filter: Node, scope: Scope, value: unknown): Finding {
  const { ast = filter, path } = scope;
  const rule =
    builtIn(filter)?.[0] === 'ValidDate'
      ? invalidDate(filter)
      : filterRule(filter, value, ast._tag === 'String' || isString(value));
  const example = rule.code === 'pattern_mismatch' && examplesOf(ast).find(isString);
  if (example) rule.params.example = example;
  const text = isString(message) ? { message, authored: true } : expectationFor(rule, filter);
  return findingOf(rule, { path, value, ...text });
}

function failedStep({ message, annotations }: Node, scope: Scope, value: unknown): Finding {
  const { ast, cause = ast, path } = scope;
  const given = message ?? annotations?.message;
  const text = isString(given) ? given : undefined;
  const wanted = wantedBy(cause, annotations?.expected, text);
  if (ast && (wanted?.includes('template literal') ?? text?.includes(': no match for "')))
    return findingOf(templateRule(ast), { path, value });
  if (text?.startsWith('Unable to retrieve the first '))
    return findingOf(sizeRule('items', 'min', 1), { path, value });
  // A number or a Date that is no point in time has no format to get right.
  const isTime = wanted === 'a DateTime.Utc' && !isString(value);
  const rule = isTime ? wrongType(['date']) : wanted && stepRule(wanted);
  // In Effect 3, where the step has a `to`, an author's message is scrubbed like Effect's own.
  const details = {
    message: text,
    authored: !!text && !wanted,
    quotesInput: 'to' in (cause ?? {}),
  };
  if (rule) return findingOf(rule, { path, value, ...details, quotesInput: true });
  return findingOf(checkRule(), { path, value, ...(expecting(wanted) ?? details) });
}

function wrongValue(issue: Node, ast: Node, path: Path, value: unknown): Finding {
  if (value === undefined && ('input' in issue || 'actual' in issue))
    return findingOf(bareRule('required'), { path });
  if (ast._tag === 'TemplateLiteral' && isString(value))
    return findingOf(templateRule(ast), { path, value });
  if (ast.encoding && typeOf(ast) === 'date') return findingOf(invalidDate(ast), { path, value });
  // The input side has issues of its own, so this one is about what the input was decoded into.
  const finding = mismatch({ ...ast, encoding: undefined }, path, value);
  return finding.code === 'check_failed'
    ? { ...finding, ...expecting(expectationOf(ast)) }
    : finding;
}

/** The finding of an issue that holds no others. */
export function leaf(issue: Node, scope: Scope, value: unknown): Finding {
  const { _tag, ast } = issue;
  const { path, cause } = scope;
  if (/^(?:Missing|Unexpected)(?:Key)?$/.test(_tag))
    return badKey(_tag.startsWith('M'), scope, value);
  // In Effect 3 a filter or a transformation fails with a `Type` issue about itself.
  const isOwn = _tag === 'Type' && cause && (ast === cause || issue.message !== undefined);
  if (_tag === 'InvalidValue' || isOwn) {
    return cause && !cause.to
      ? failedFilter(issue, cause, scope, value)
      : failedStep(issue, scope, value);
  }
  if (ast && (/^(?:(?:Invalid)?Type|AnyOf)$/.test(_tag) || (_tag === 'Composite' && ast.types)))
    return wrongValue(issue, ast, path, value);
  const rule: FindingRule =
    _tag === 'OneOf' ? { code: 'no_match', params: { branches: [] } } : unmapped(_tag);
  return findingOf(rule, { path, value });
}

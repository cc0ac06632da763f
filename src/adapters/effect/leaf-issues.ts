import { findingOf, type Finding, type FindingRule } from '../../model/finding.js';
import { isObject, isString, itemsOf } from '../../model/guards.js';
import type { Path } from '../../model/path.js';
import { unmapped } from '../../model/rules.js';
import { sizeRule } from '../shared/bounds.js';
import { checkRule, formatRule, patternRule } from '../shared/checks.js';
import { fieldsOf, mismatch } from './unions.js';
import { filterRule } from './rules.js';
import { annotation3, isNode, messageOf, type Node } from './nodes.js';

/** What the nodes above an issue tell of it. */
export interface Scope {
  readonly path: Path;
  /** The schema of the nearest node that has one. */
  readonly ast?: Node | undefined;
  /** The filter or the transformation that failed. */
  readonly cause?: Node | undefined;
  /** An author's message that speaks for everything below. */
  readonly message?: string | undefined;
  readonly target?: 'key' | undefined;
  readonly unions: number;
}

/** Effect 3 puts its own words for a failed transformation where an author puts theirs. */
const VENDOR_TEXT =
  /^Unable to (?:decode|retrieve the) |: no match for "|(?:in|of|valid|after) JSON\b|^JSON/;

/** A tuple reports its length at each index too few or too many. */
function lengthRule({ elements, rest }: Node, isMissing: boolean): FindingRule {
  const all = itemsOf(elements).filter(isObject);
  const needed = all.filter((each) => !(isObject(each.context) ? each.context : each).isOptional);
  return isMissing
    ? sizeRule('items', 'min', needed.length + itemsOf(rest).slice(1).length)
    : sizeRule('items', 'max', all.length);
}

/** What the author says of a value of the wrong type. In Effect 3 that is below the filters. */
function typeMessageOf(field: Node | undefined): string | undefined {
  let ast = field;
  while (ast?._tag === 'Refinement' && isNode(ast.from)) ast = ast.from;
  return ast && messageOf({ _tag: 'Type', ast, actual: undefined });
}

function badKey(isMissing: boolean, { ast, path }: Scope, value: unknown): Finding {
  if (ast?.elements) return { ...lengthRule(ast, isMissing), path: path.slice(0, -1) };
  const fields = fieldsOf(ast);
  if (!isMissing) {
    const knownKeys = fields.map(({ name }) => name).filter(isString);
    return { code: 'unknown_key', params: {}, path, value, knownKeys };
  }
  const message = typeMessageOf(fields.find(({ name }) => name === path.at(-1))?.type);
  return {
    code: 'required',
    params: {},
    path,
    ...(isString(message) && { message, authored: true }),
  };
}

/** Effect names the format that a built-in transformation wanted only in prose. */
function decodingRule(prose: string): FindingRule {
  const format = /URL|JSON|Base64(?:Url)?|Hex/i.exec(prose.slice(prose.lastIndexOf('"') + 1))?.[0];
  if (format) return formatRule(format.toLowerCase());
  return /template literal|: no match for/.test(prose) ? patternRule(undefined) : checkRule();
}

function badValue(
  { message, annotations }: Node,
  { cause, ast, path }: Scope,
  value: unknown,
): Finding {
  const text = isString(message) ? message : undefined;
  const target = cause?.to;
  if (cause && !target) {
    const rule = filterRule(cause, value, ast?._tag === 'String' || isString(value));
    return findingOf(rule, { path, value, message: text, authored: !!text });
  }
  const encoding = /From(Base64(?:Url)?|Hex)$/.exec(String(annotation3(cause, 'Identifier')))?.[1];
  const prose = annotations?.expected ?? encoding ?? (text && VENDOR_TEXT.test(text) && text);
  if (isNode(target) && isString(prose) && / into a (?:number|bigint)$/.test(prose))
    return mismatch(target, path, value);
  const rule = isString(prose) ? decodingRule(prose) : checkRule();
  return findingOf(rule, {
    path,
    value,
    message: text,
    authored: !!text && !prose,
    quotesInput: true,
  });
}

/** The finding of an issue that holds no others. */
export function leaf(issue: Node, scope: Scope, value: unknown): Finding {
  const { _tag, ast } = issue;
  const { path, cause } = scope;
  if (/^(?:Missing|Unexpected)(?:Key)?$/.test(_tag))
    return badKey(_tag.startsWith('M'), scope, value);
  // In Effect 3 a filter or a transformation fails with a `Type` issue about itself.
  if (_tag === 'InvalidValue' || (_tag === 'Type' && cause)) return badValue(issue, scope, value);
  if (ast?._tag === 'TemplateLiteral' && isString(value))
    return { ...patternRule(undefined), path, value };
  if (ast && (/^(?:(?:Invalid)?Type|AnyOf)$/.test(_tag) || (_tag === 'Composite' && ast.types))) {
    const sawNothing = value === undefined && ('input' in issue || 'actual' in issue);
    return sawNothing ? { code: 'required', params: {}, path } : mismatch(ast, path, value);
  }
  const rule: FindingRule =
    _tag === 'OneOf' ? { code: 'no_match', params: { branches: [] } } : unmapped(_tag);
  return { ...rule, path, value };
}

import type { FindingRule } from '../../model/finding.js';
import {
  isDate,
  isList,
  isMap,
  isNumber,
  isObject,
  isSet,
  isString,
  own,
  type Fields,
} from '../../model/guards.js';
import { bareRule, unmapped, wrongType } from '../../model/rules.js';
import { dateRule, numberRule, sizeRule } from '../shared/bounds.js';
import {
  checkRule,
  formatRule,
  multipleRule,
  patternRule,
  prefixRule,
  substringRule,
  suffixRule,
} from '../shared/checks.js';
import { builtIn, type Node } from './nodes.js';

type Reader = (args: Fields) => FindingRule;

const number: Reader = () => wrongType(['number']);
const notUnique: Reader = () => bareRule('not_unique');
const prefix: Reader = ({ startsWith }) => prefixRule(startsWith);
const suffix: Reader = ({ endsWith }) => suffixRule(endsWith);
const substring: Reader = ({ includes }) => substringRule(includes);

const READERS: Record<string, Reader> = {
  Int: () => bareRule('not_integer'),
  Finite: number,
  NonNaN: number,
  JsonNumber: number,
  StringFinite: number,
  StringBigInt: () => wrongType(['bigint']),
  MultipleOf: ({ divisor, multipleOf }) => multipleRule(divisor ?? multipleOf),
  Pattern: (args) => patternRule(args.regex ?? args),
  StartingWith: prefix,
  StartsWith: prefix,
  EndingWith: suffix,
  EndsWith: suffix,
  Including: substring,
  Includes: substring,
  Unique: notUnique,
  UniqueKey: notUnique,
  UUID: ({ version }) => formatRule('uuid', isNumber(version) ? { versions: [version] } : {}),
  GUID: () => formatRule('uuid'),
  Brand: () => checkRule(),
};

const FORMAT = /^(?:Trimmed|ULID|Ascii|Base64(?:Url)?|(?:Upp|Low)ercased|(?:C|Unc)apitalized)$/;
const BOUND =
  /^(?:Min|Max|Between|(?:Greater|Less)Than(?:OrEqualTo)?|)(Length|CodePoints|Size|Properties|Items(?:Count)?|Date|Big[Ii]nt|)$/;
/** Effect's own annotations. Any others on an author's filter become its params. */
const NO_PARAM =
  /^(?:~|to[A-Z]|arbitrary|(?:message|expected|identifier|title|description|documentation|examples|representation)$)/;

function sizeOf(value: unknown): number {
  if (isString(value) || isList(value)) return value.length;
  return isSet(value) || isMap(value)
    ? value.size
    : isObject(value)
      ? Object.keys(value).length
      : NaN;
}

function boundRule(
  name: string,
  args: Fields,
  value: unknown,
  isText: boolean,
): FindingRule | undefined {
  const kind = BOUND.exec(name)?.[1];
  const limit = (key: RegExp) =>
    Object.entries(args).find((arg) => key.test(arg[0]) && typeof arg[1] !== 'boolean')?.[1];
  const [min, max] = [limit(/min/i), limit(/max/i)];
  if (kind === undefined || (min ?? max) === undefined) return undefined;
  const isSize = !/^(?:Date|Big.*|)$/.test(kind);
  const measure = isText ? 'characters' : 'items';
  if (isSize && min === max) return sizeRule(measure, 'exact', Number(min));

  const amount = (each: unknown) => (kind === 'Date' ? +new Date(each as Date) : Number(each));
  const actual = isSize ? sizeOf(value) : amount(value);
  if (Number.isNaN(value)) return wrongType(['number']);
  if (isDate(value) && Number.isNaN(+value)) return wrongType(['date']);
  // Only the value tells which end of a range was missed.
  if (min !== undefined && max !== undefined && Number.isNaN(actual)) return undefined;
  const isLow = max === undefined || (min !== undefined && actual <= amount(min));
  const side = isLow ? 'min' : 'max';
  const inclusive =
    !/Than(?!Or)/.test(name) && args[isLow ? 'exclusiveMinimum' : 'exclusiveMaximum'] !== true;
  return isSize
    ? sizeRule(measure, side, Number(isLow ? min : max))
    : (kind === 'Date' ? dateRule : numberRule)(side, isLow ? min : max, inclusive);
}

/** The rule of a failed filter. */
export function filterRule(filter: Node, value: unknown, isText: boolean): FindingRule {
  const [name, args = {}] = builtIn(filter) ?? [];
  if (!name)
    return checkRule(
      Object.fromEntries(
        Object.entries(filter.annotations ?? {}).filter(([key]) => !NO_PARAM.test(key)),
      ),
    );
  if (FORMAT.test(name)) return formatRule(name.toLowerCase().replace('cased', 'case'));
  return own(READERS, name)?.(args) ?? boundRule(name, args, value, isText) ?? unmapped(name);
}

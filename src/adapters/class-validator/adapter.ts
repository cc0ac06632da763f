import { defineAdapter, type AdapterContext } from '../../model/adapter.js';
import { memoize } from '../../model/collections.js';
import { findingOf, type Finding, type FindingRule } from '../../model/finding.js';
import {
  isError,
  isList,
  isObject,
  isRecord,
  isSet,
  isString,
  itemsOf,
  type Fields,
} from '../../model/guards.js';
import { locate, typeNameOf } from '../../model/input.js';
import { guessSegment, type Path } from '../../model/path.js';
import { bareRule, unmapped, wrongType } from '../../model/rules.js';
import { checkRule } from '../shared/checks.js';
import { quotesValue } from '../shared/quotes.js';
import { argsIn, constraintOf, EACH } from './rules.js';
import { decoratorsOf, rejects, type Decorators } from './decorators.js';

/** One property's error, with what else is known of it. */
interface Field {
  readonly error: Fields;
  readonly path: Path;
  readonly value: unknown;
  /** An error may be told to leave out its value and its object. */
  readonly isMissing: boolean;
  readonly decorators: Decorators;
}

/** The constraints that say what sort of value is wanted. When one fails, the rest only follow. */
const SORT = /^is(?:String|Boolean|Date|Array|Object|Number|Int|Instance|In|Enum)$/;
const PRESENCE = /^is(?:Defined|NotEmpty)$/;

function isValidationError(error: unknown): error is Fields {
  if (!isRecord(error) || isError(error)) return false;
  const { property, constraints, children } = error;
  if (!isRecord(constraints))
    return isString(property) && itemsOf(children).some(isValidationError);
  const messages = Object.values(constraints);
  const isNamed = isString(property) || 'unknownValue' in constraints;
  return isNamed && !!messages.length && messages.every((message) => isString(message) || !message);
}

function readConstraint(field: Field, name: string, message: string): Finding[] {
  const { error, path, value, isMissing, decorators } = field;
  const finding = (rule: FindingRule, authored: boolean, at = path, held = value) =>
    findingOf(rule, {
      path: at,
      message,
      authored,
      quotesInput: authored && quotesValue(message, value),
      value: held,
      knownKeys: rule.code === 'unknown_key' ? [...decorators.keys()].map(String) : undefined,
    });
  const constraint = constraintOf(name);
  if (!constraint)
    return [finding(checkRule(isObject(error.contexts) && error.contexts[name], name), !!message)];

  // Of two decorators with one name, the error does not say which one failed.
  const [first, second] =
    decorators.get(error.property)?.filter((each) => each.name === name) ?? [];
  const decorator = second ? undefined : first;
  const quoted = argsIn(message, constraint, String(error.property), value);
  const authored = !!message && (!!decorator?.message || !quoted);
  if (isMissing) {
    return [finding(bareRule('required'), authored && (SORT.test(name) || PRESENCE.test(name)))];
  }

  const [, read, subject] = constraint;
  // A limit that a function works out is known only from the message.
  const declared = decorator && itemsOf(decorator.constraints);
  const isComputed = typeof declared?.[0] === 'function';
  const args = (isComputed ? (quoted ?? declared) : (declared ?? quoted)) ?? [];
  const ruleFor = (held: unknown): FindingRule =>
    subject && held !== undefined && typeNameOf(held) !== subject
      ? wrongType([subject])
      : (read?.(args, held) ?? unmapped(name));
  const isEach = decorator ? decorator.each : message.includes(EACH) && name !== 'nestedValidation';
  if (!isEach || !(value === undefined || /^(?:array|set|map)$/.test(typeNameOf(value)))) {
    return [finding(ruleFor(value), authored)];
  }
  const items = itemsOf(value).flatMap((item, at) =>
    decorator && rejects(decorator, item)
      ? [finding(ruleFor(item), authored, [...path, at], item)]
      : [],
  );
  return items.length ? items : [finding(unmapped(name), authored)];
}

function readField(field: Field): Finding[] {
  const { constraints } = field.error;
  const all = Object.entries(isRecord(constraints) ? constraints : {}).map(
    ([name, message]) =>
      [name, readConstraint(field, name, isString(message) ? message : '')] as const,
  );
  const isHere = ({ path, code }: Finding) => path === field.path && code !== 'invalid';
  const findings = all.flatMap(([, found]) => found);
  if (field.isMissing) return findings.sort((a, b) => Number(b.authored) - Number(a.authored));
  const causes = all.flatMap(([name, found]) => (SORT.test(name) ? found.filter(isHere) : []));
  return causes.length ? causes : findings;
}

function readErrors(errors: readonly Fields[], context: AdapterContext): Finding[] {
  const decoratorsFor = memoize(decoratorsOf);
  function read(error: Fields, parent: Path): Finding[] {
    const { property, target, children } = error;
    const isIndexed = !isObject(target) || isList(target) || isSet(target);
    const path = isString(property)
      ? [...parent, isIndexed ? guessSegment(property) : property]
      : parent;
    const found = isObject(target) ? locate(target, path.slice(-1)) : locate(context.input, path);
    const value = 'value' in error ? error.value : found.value;
    const isKnown = isString(property) && ('value' in error || found.reached);
    const isUnknownKey = isObject(error.constraints) && 'whitelistValidation' in error.constraints;
    const findings = readField({
      error,
      path,
      value,
      isMissing: isKnown && value === undefined && !isUnknownKey,
      decorators: decoratorsFor(isObject(target) && target.constructor),
    });
    // A list where an object belongs, or the reverse, is validated all the same.
    if (findings.some((each) => each.code === 'invalid_type' && each.path === path))
      return findings;
    return findings.concat(
      itemsOf(children)
        .filter(isRecord)
        .flatMap((child) => read(child, path)),
    );
  }
  return errors.flatMap((error) => read(error, []));
}

/**
 * Reads the errors that `validate` and `validateSync` give, and `validateOrReject` rejects with.
 *
 * @example
 * normalize(await validate(user), { adapters: [classValidatorAdapter] });
 */
export const classValidatorAdapter = /* @__PURE__ */ defineAdapter<Fields>({
  name: 'class-validator',
  extract(source) {
    const list = isList(source) ? source : [source];
    return list.length && list.every(isValidationError) ? list : undefined;
  },
  convert: readErrors,
});

import { defineAdapter } from '../../model/adapter.js';
import { findingOf, type Finding, type FindingRule } from '../../model/finding.js';
import { isList, isObject, isString, type Fields } from '../../model/guards.js';
import type { Path } from '../../model/path.js';
import { unmapped } from '../../model/rules.js';
import { readable } from '../shared/long-paths.js';
import { standardAdapter } from '../standard/adapter.js';
import { isYupError, pathIn, type YupError } from './errors.js';
import { textOf, TYPE_MESSAGE } from './messages.js';
import { guessReferences, type FindReferences, type Reference } from './references.js';
import { fieldBoundRule, LIMITS, ruleOf, typeRule } from './rules.js';

/** Yup joins unknown keys with commas, which a key may hold too. */
function splitKeys(list: string, object: unknown): string[] {
  const keys: string[] = [];
  let isOpen = false;
  for (const part of list.split(', ')) {
    const key: string = isOpen ? `${keys.pop() ?? ''}, ${part}` : part;
    keys.push(key);
    isOpen = isObject(object) && !Object.hasOwn(object, key);
  }
  return keys;
}

/** What is known of an error from beyond it: from the schema in a runner, else from the input. */
export interface Hints {
  readonly references: FindReferences;
  /** Whether a message stands in the schema with no place for input. */
  readonly isFixed?: (message: string, error: YupError, path: Path) => boolean;
}

function ruleWith(
  references: readonly Reference[],
  { type, params: given = {} }: YupError,
  path: Path,
  message: unknown,
): FindingRule {
  const bound =
    /^(?:min|max|length)$/.test(String(type)) &&
    references.find(({ param }) => LIMITS.includes(param));
  if (bound) {
    const other = type !== 'length' && bound.other;
    return other ? fieldBoundRule(bound.param, other, given.value) : unmapped(type);
  }
  const shown = Object.entries(given).filter(
    ([name]) => !references.some(({ param }) => param === name),
  );
  return ruleOf(type, Object.fromEntries(shown), path, message);
}

/** The findings of an error that holds no others. `root` is the whole value, once cast. */
function convertLeaf(error: YupError, root: unknown, hints: Hints): Finding[] {
  const { type, params = {} } = error;
  const path = pathIn(root, error.path);
  const references = hints.references(error, path);
  const value = params.originalValue ?? params.value;
  const unknown = type === 'noUnknown' ? params.unknown : type === 'exact' && params.properties;
  const hidden = references.map(({ param }) => params[param]);

  return error.errors.flatMap((message): Finding | Finding[] => {
    const text =
      isString(message) && hints.isFixed?.(message, error, path)
        ? { message, authored: true, fixed: true }
        : textOf(message, error, hidden);
    if (!isString(unknown)) {
      const rule = ruleWith(references, error, path, message);
      const converts = Number.isNaN(params.value);
      return findingOf(rule, { path, value, present: value !== undefined, converts, ...text });
    }
    return splitKeys(unknown, params.value).map((key) => ({
      code: 'unknown_key',
      params: {},
      ...text,
      path: [...path, key],
    }));
  });
}

/** The errors inside one, with those joined that are one mistake. */
function leavesOf(error: YupError): YupError[] {
  const leaves: YupError[] = [];
  const inner = error.inner.length ? error.inner.filter(isYupError) : [error];
  for (const leaf of readable(inner, ({ path }) => path)) {
    const last = leaves.at(-1);
    const pair = last?.path === leaf.path ? `${String(last?.type)} ${String(leaf.type)}` : '';
    // A value that is none of the choices need not be of the wrong type too.
    if (pair === 'typeError oneOf') leaves.splice(-1, 1, leaf);
    // Text that is no date and time at all also fails the tests of its zone and its precision.
    else if (last && pair.startsWith('datetime datetime_'))
      leaves.splice(-1, 1, { ...last, params: { ...last.params, ...leaf.params } });
    else leaves.push(leaf);
  }
  return leaves;
}

export function convertError(error: YupError, hints: Hints): Finding[] {
  return leavesOf(error).flatMap((leaf) => convertLeaf(leaf, error.value, hints));
}

/** `~standard` keeps only text, which stays, unless it prints the value. */
function convertText(issue: Fields): Finding[] {
  return standardAdapter.convert([issue as never], {}).map((finding) => {
    const match = TYPE_MESSAGE.exec(String(issue.message));
    const rule = match?.[1] ? typeRule(match[1]) : unmapped('typeError');
    return match ? { ...finding, ...rule, authored: false, present: true } : finding;
  });
}

/**
 * Reads the errors of Yup 1.
 *
 * @example
 * await schema.validate(input).catch((error) => normalize(error, { adapters: [yupAdapter] }));
 */
export const yupAdapter = /* @__PURE__ */ defineAdapter<Fields>({
  name: 'yup',
  extract(source) {
    const list = isList(source) ? source : [source];
    if (list.length && list.every(isYupError)) return list;
    const texts = standardAdapter.extract(source);
    return texts?.some(({ message }) => TYPE_MESSAGE.test(message)) ? texts : undefined;
  },
  convert(errors, { input }) {
    const inInput = guessReferences(input);
    return errors.flatMap((error) => {
      if (!isYupError(error)) return convertText(error);
      const inError = guessReferences(error.value);
      return convertError(error, { references: (...at) => [...inInput(...at), ...inError(...at)] });
    });
  },
});

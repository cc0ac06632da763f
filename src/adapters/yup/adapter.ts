import { defineAdapter } from '../../model/adapter.js';
import { findingOf, type Finding } from '../../model/finding.js';
import { isDate, isList, isObject, isString, type Fields } from '../../model/guards.js';
import { unmapped } from '../../model/rules.js';
import { standardAdapter } from '../standard/adapter.js';
import { isYupError, pathIn, textOf, TYPE_MESSAGE, type YupError } from './errors.js';
import { guessReferences, type FindReferences } from './references.js';
import { limitOf, ruleOf, typeRule } from './rules.js';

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

/** The findings of an error that holds no others. `root` is the whole value, once cast. */
export function convertError(
  error: YupError,
  root: unknown,
  findReferences: FindReferences,
): Finding[] {
  const { type, params: given = {} } = error;
  const path = pathIn(root, error.path);
  const references = findReferences(error, path);
  const params = Object.fromEntries(
    Object.entries(given).filter(([name]) => !references.includes(name)),
  );
  const value = given.originalValue ?? given.value;
  const unknown = type === 'noUnknown' ? given.unknown : type === 'exact' && given.properties;
  const lostLimit = /^(?:min|max|length)$/.test(String(type)) && limitOf(params) !== limitOf(given);
  const printed = references
    .map((name) => given[name])
    .map((each) => (isDate(each) ? each.toJSON() : String(each)));

  return error.errors.flatMap((message): Finding | Finding[] => {
    const text = printed.some((each) => String(message).includes(each))
      ? {}
      : textOf(message, error);
    if (!isString(unknown)) {
      const rule = lostLimit ? unmapped(type) : ruleOf(type, params, path, message);
      return findingOf(rule, { path, value, present: value !== undefined, ...text });
    }
    return splitKeys(unknown, given.value).map((key) => ({
      code: 'unknown_key',
      params: {},
      ...text,
      path: [...path, key],
    }));
  });
}

/** The errors inside one. A value that is none of the choices need not be of the wrong type too. */
export function leavesOf(error: YupError): YupError[] {
  const leaves = error.inner.length ? error.inner.filter(isYupError) : [error];
  return leaves.filter(({ type, path }, at) => {
    const next = leaves[at + 1];
    return !(type === 'typeError' && next?.type === 'oneOf' && next.path === path);
  });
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
      return leavesOf(error).flatMap((leaf) =>
        convertError(leaf, error.value, (...at) => [...inInput(...at), ...inError(...at)]),
      );
    });
  },
});

import { isObject, itemsOf, own, tagOf, type Fields } from '../model/guards.js';
import type { Outline } from './outline.js';

/** What `v.lazy` stands for, unless that takes the input or time to find out. */
function lazyTarget({ getter }: Fields): unknown {
  const isPlain = typeof getter === 'function' && tagOf(getter) === 'Function' && !getter.length;
  return isPlain ? Reflect.apply(getter, undefined, []) : undefined;
}

/** Reads `v.title` and `v.metadata({ title })`. As in Valibot, the last in a pipe counts. */
export function valibotOutline(root: Fields): Outline {
  return {
    root,
    parts: (schema) => [
      ...[...itemsOf(schema.pipe)].reverse(),
      schema.wrapped,
      lazyTarget(schema),
      ...itemsOf(schema.type === 'intersect' && schema.options),
    ],
    branches: ({ type, options }) => itemsOf(type !== 'intersect' && options),
    member: ({ entries, items, item, rest, value }, key) =>
      (isObject(entries) ? own(entries, String(key)) : itemsOf(items)[Number(key)]) ??
      item ??
      rest ??
      value,
    title: ({ title, metadata }) => (isObject(metadata) ? metadata.title : title),
  };
}

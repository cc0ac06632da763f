import { isObject, type Fields } from '../../model/guards.js';

/**
 * What `instanceof Error` says, for any realm. The model's `isError` also takes a plain object with
 * a stack and a message, which the originals do not.
 */
export function inheritsFromError(value: unknown): value is Error & Fields {
  let link = value;
  while (isObject(link)) {
    link = Object.getPrototypeOf(link);
    // On the prototype of `DOMException`, `name` is a getter that throws.
    if (link && Object.getOwnPropertyDescriptor(link, 'name')?.value === 'Error') return true;
  }
  return false;
}

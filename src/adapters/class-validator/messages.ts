import { memoize } from '../../model/collections.js';
import { isString } from '../../model/guards.js';

/** What a default message starts with when its decorator has `each: true`. */
export const EACH = 'each value in ';

/** In a message, 1 and "1" look the same. The value's type is the best guess. */
export function scalarOf(arg: string, value: unknown): unknown {
  const isLiteral = !isString(value) && /^(?:true|false|-?(?:0|[1-9]\d*)(?:\.\d+)?)$/.test(arg);
  return isLiteral ? JSON.parse(arg) : arg;
}

const compile = /* @__PURE__ */ memoize((pattern: string) => new RegExp(`^${pattern}$`, 's'));

/** The arguments in a default message, given its pattern. `undefined` for an author's message. */
export function argsIn(
  message: string,
  pattern: string,
  property: string,
  value: unknown,
): unknown[] | undefined {
  const start = pattern.startsWith('^') ? '' : `${property} `;
  const text = message.replace(EACH, '');
  const args = text.startsWith(start) ? compile(pattern).exec(text.slice(start.length)) : null;
  return args
    ?.slice(1)
    .map((arg) => (pattern.includes('be equal to') ? scalarOf(arg, value) : arg));
}

/** Whether a decorator's `message` option can hold no input. */
export function isFixed(template: unknown): boolean {
  return isString(template) && !template.includes('$value');
}

import { isObject, isString } from './guards.js';

/** The error for an unusable argument or option. It never quotes the value, which may be input. */
export function misuse(name: string, accepted: string): TypeError {
  return new TypeError(`plainfault: ${name} must be ${accepted}`);
}

/** What an option accepts: a test, and the same in words. */
export type OptionRule = readonly [accepts: (value: unknown) => boolean, accepted: string];

export const A_STRING: OptionRule = [isString, 'a string'];
export const A_BOOLEAN: OptionRule = [(value) => typeof value === 'boolean', 'a boolean'];
export const A_FUNCTION: OptionRule = [(value) => typeof value === 'function', 'a function'];

export function oneOf(values: readonly unknown[]): OptionRule {
  return [(value) => values.includes(value), `one of ${values.join(', ')}`];
}

/** Checks the options that have a rule. Others are left to whoever reads them. */
export function checkOptions(options: unknown, rules: Readonly<Record<string, OptionRule>>): void {
  if (!isObject(options)) throw misuse('options', 'an object');
  for (const name in options) {
    const rule = Object.hasOwn(rules, name) && options[name] !== undefined && rules[name];
    if (rule && !rule[0](options[name])) throw misuse(`option "${name}"`, rule[1]);
  }
}

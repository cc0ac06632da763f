import { isList, isRecord, type Fields } from '../model/guards.js';
import { checkOptions } from '../model/misuse.js';
import { OPTION_RULES } from '../normalize/options.js';

const EXTENDED = [
  'labels',
  'valueLabels',
  'validatorOptions',
  'messages',
  'fieldMessages',
  'secrets',
  'adapters',
];

function extend(base: unknown, extra: unknown): unknown {
  if (isList(base) && isList(extra)) return [...extra, ...base];
  return isRecord(base) && isRecord(extra) ? { ...base, ...extra } : extra;
}

/** A call's options over defaults. Tables and lists are added to, so that a call cannot drop a secret. */
export function mergeOptions<Merged extends object>(
  defaults: Merged,
  options: Partial<Merged>,
): Merged {
  checkOptions(options, OPTION_RULES);
  const base = defaults as Fields;
  const changes = Object.entries(options)
    .filter(([name, value]) => value !== undefined || name === 'input')
    .map(
      ([name, value]) =>
        [name, EXTENDED.includes(name) ? extend(base[name], value) : value] as const,
    );
  return { ...defaults, ...Object.fromEntries(changes) };
}

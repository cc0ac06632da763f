import { defineAdapter } from '../../model/adapter.js';
import { isObject } from '../../model/guards.js';
import { isZod3Issue, zodIssues, type ZodIssue } from '../shared/zod-family.js';
import { zodConverter } from './convert.js';
import { originByText } from './messages.js';

/**
 * Reads the errors of Zod 4, classic and mini.
 *
 * @example
 * normalize(z.string().safeParse(1), { adapters: [zodAdapter] });
 */
export const zodAdapter = /* @__PURE__ */ defineAdapter<ZodIssue>({
  name: 'zod',
  extract(source) {
    const issues = zodIssues(source);
    return (isObject(source) && source._zod) || !issues?.some(isZod3Issue) ? issues : undefined;
  },
  convert: /* @__PURE__ */ zodConverter(originByText),
});

import i18next, { type i18n } from 'i18next';
import type * as Zod from 'zod';
import { isZodIssue } from '../../adapters/shared/zod-family.js';
import { itemsOf, type Fields } from '../../model/guards.js';
import { A_FUNCTION, checkOptions } from '../../model/misuse.js';
import type { Path } from '../../model/path.js';
import { keysOf, type AnyZodIssue } from '../shared/zod.js';
import { asZod3 } from './as-zod3.js';
import { phraseOf } from './phrases.js';

/** How a message names its field. */
export type HandlePathOption = {
  /** The i18next context of the messages that hold `{{path}}`. `with_path` by default. */
  context?: string;
  /** The namespace of the field names. That of the messages by default. */
  ns?: string | readonly string[];
  /** Goes before a path to make the key of its name. */
  keyPrefix?: string;
};

/** The options of `makeZodI18nMap`. */
export type ZodI18nMapOption = {
  /** That of the app's default i18next instance unless given. */
  t?: i18n['t'];
  /** `zod` by default. */
  ns?: string | readonly string[];
  handlePath?: HandlePathOption | false;
};

/** Makes an error map for the major of Zod that the app has. */
export type MakeZodI18nMap = (
  option?: ZodI18nMapOption,
) => Parameters<(typeof Zod)['setErrorMap']>[0];

/** An error map for both majors. Only Zod 3 passes a context. */
type ErrorMap = (
  issue: object,
  context?: { readonly defaultError: string; readonly data: unknown },
) => { message: string };

type Translate = (key: string, options: Fields) => string;

/**
 * An error map for Zod 3 and Zod 4 that reads i18next resources in zod-i18n-map's layout.
 *
 * @example
 * z.config({ customError: makeZodI18nMap({ t, ns: ['zod', 'forms'] }) });
 */
export function makeZodI18nMap(option?: ZodI18nMapOption): ErrorMap {
  checkOptions(option ?? {}, { t: A_FUNCTION });
  const { ns, handlePath } = { ns: 'zod', ...option };
  const naming = handlePath !== false && {
    context: 'with_path',
    ns: option?.ns ?? 'zod',
    ...handlePath,
  };
  // Before i18next 21.3, `t` works only as a method.
  const t: Translate = (key, options) =>
    ((option?.t ?? i18next.t) as Translate).call(i18next, key, options);
  const term = (group: string, name: string) => t(`${group}.${name}`, { ns, defaultValue: name });

  function fieldOf(path: Path): Fields {
    if (!naming || !path.length) return {};
    const name = path.join('.');
    const { keyPrefix = '' } = naming;
    const key = keyPrefix && name ? `${keyPrefix}.${name}` : keyPrefix || name;
    return { context: naming.context, path: t(key, { ns: naming.ns, defaultValue: name }) };
  }

  return (raw, context) => {
    const issue = context ? (raw as Fields) : asZod3(raw as Fields);
    // Zod 4 wraps the issues of a bad key, which have been through this map. Zod 3 gives them bare.
    const [reason] = context ? [] : itemsOf(issue.issues);
    if (isZodIssue(reason)) return { message: reason.message };

    const { key = `errors.${String(issue.code)}`, values, english } = phraseOf(issue, term);
    if (key === null) return { message: english };
    const field = fieldOf(keysOf((raw as Partial<AnyZodIssue>).path));
    return { message: t(key, { ...values, ns, defaultValue: english, ...field }) };
  };
}

/**
 * The error map for the app's default i18next instance and the `zod` namespace.
 *
 * @example
 * z.config({ customError: zodI18nMap }); // Zod 4
 * z.setErrorMap(zodI18nMap); // Zod 3
 */
export const zodI18nMap: ErrorMap = /* @__PURE__ */ makeZodI18nMap();

// TypeBox 1 reports as Ajv does, but lists several keys in one error and repeats some.

import { isString, itemsOf, type Fields } from '../../model/guards.js';
import { locate } from '../../model/input.js';
import { startsWith } from '../../model/path.js';
import { isUnion, stepsOf, toFault, type Fault, type KeywordError } from '../json-schema/errors.js';
import { readable } from '../shared/long-paths.js';

/** What `Type.Refine` says when its author says nothing. */
const REFINE_DEFAULT = 'Refine Error';

/** TypeBox reports an unknown key or an extra item as a failed `false` schema. */
function forbidden({ keys, steps }: Fault): Fault {
  const key = keys.at(-1);
  const keyword = steps.at(-1)?.slice(1) ?? '';
  if (!/^(?:items$|additional)/.test(keyword))
    return { keyword: 'false schema', params: {}, keys, steps };
  const params = keyword.endsWith('tems') ? { limit: key } : { additionalProperty: key };
  return { keyword, params, keys: keys.slice(0, -1), steps: steps.slice(0, -1) };
}

/** Whether an error only sums up those before it, or follows from them. */
function isEcho({ keyword, keys, steps }: Fault, last: Fault | undefined): boolean {
  if (!last) return false;
  if (keyword === 'boolean' && last.keyword === keyword && steps.at(-1) === '/items') {
    return startsWith(last.steps, steps) && startsWith(last.keys, keys.slice(0, -1));
  }
  if (!startsWith(last.keys, keys) || !startsWith(last.steps, steps)) return false;
  const step = last.steps[steps.length];
  // A part that fails evaluates nothing, which makes all its keys look unknown.
  if (keyword.startsWith('unevaluated')) return !!step || isUnion(last);
  if (keyword === 'if') return step === '/else';
  return step === `/${keyword}` && /^(?:additionalProperties|propertyNames)$/.test(keyword);
}

/** The params of each mistake in an error, as Ajv names them. */
function splitParams({ keyword, params, keys }: Fault, input: unknown): Fields[] {
  const wanted = itemsOf(params.dependencies).map(String);
  // All of a key's dependencies are listed, whether they are missing or not.
  const object = wanted.length > 1 && locate(input, keys).value;
  if (object === undefined) return [{}];
  const missing = params.requiredProperties
    ? itemsOf(params.requiredProperties)
    : wanted.filter((key) => locate(object, [key]).value === undefined);
  if (missing.length)
    return missing.map((missingProperty) => ({ missingProperty, property: params.property }));
  const listed = itemsOf(params[keyword]);
  if (keyword === 'unevaluatedItems') return [{ limit: listed[0] }];
  return keyword.endsWith('Properties') && listed.length
    ? listed.map((additionalProperty) => ({ additionalProperty }))
    : [params];
}

/** One fault for each mistake, as a flat list. */
export function readFaults(errors: readonly KeywordError[], input: unknown): Fault[] {
  const all = readable(errors, ({ instancePath }) => instancePath).map((error) =>
    toFault(error, stepsOf(error.schemaPath)),
  );
  return all.flatMap((each, at) => {
    if (isEcho(each, all[at - 1])) return [];
    const { keyword, params, keys, steps } = each.keyword === 'boolean' ? forbidden(each) : each;
    const authored = isString(params.message) && params.message !== REFINE_DEFAULT;
    const message = authored ? params.message : each.message;
    const isKey = steps.includes('/propertyNames');
    return (each.keyword === 'boolean' ? [params] : splitParams(each, input)).map((own) => ({
      keyword,
      params: own,
      keys,
      steps,
      message,
      authored,
      isKey,
    }));
  });
}

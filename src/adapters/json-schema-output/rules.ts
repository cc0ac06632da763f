import { attempt } from '../../model/attempt.js';
import { own } from '../../model/guards.js';
import type { Fault } from '../json-schema/errors.js';

/** A keyword with its params, named as Ajv names them. */
export type Reading = Pick<Fault, 'keyword' | 'params' | 'value'>;

type Reader = readonly [text: RegExp, read: (parts: string[], keyword: string) => Partial<Reading>];

const limit = (text: RegExp): Reader => [text, ([bound]) => ({ params: { limit: Number(bound) } })];

const size = /* @__PURE__ */ limit(/ [<>] (\d+)\)\.$/);
const keyCount = /* @__PURE__ */ limit(/^Instance does not have at \w+ (\d+) properties\.$/);

/** Draft 4 has exclusive bounds under the keywords `minimum` and `maximum`. */
const bound: Reader = [
  /^(\S+) is (less|greater) than (or equal to )? ?(\S+)\.$/,
  ([value, side, orEqual, bound], keyword) => ({
    keyword: orEqual ? `exclusive${side === 'less' ? 'Min' : 'Max'}imum` : keyword,
    params: { limit: Number(bound) },
    value: Number(value),
  }),
];

const dependency: Reader = [
  /^Instance has "([^"]*)" but does not have "(.*)"\.$/s,
  ([property, missingProperty]) => ({
    keyword: 'dependentRequired',
    params: { property, missingProperty },
  }),
];

const asItIs: Reader = [/^/, () => ({})];

/**
 * The standard gives a unit no params, so they are read from the sentences of
 * @cfworker/json-schema.
 */
const READERS: Record<string, Reader> = {
  type: [
    /^Instance type "(\w+)" is invalid\. Expected "(.+)"\.$/,
    ([received, expected = '']) => {
      const types = expected.replaceAll('", "', ',');
      return {
        params: { type: received === 'number' ? types : types.replace('integer', 'number') },
      };
    },
  ],
  const: [
    /^Instance does not match (.+)\.$/s,
    ([json = '']) => ({ params: { allowedValue: JSON.parse(json) as unknown } }),
  ],
  enum: [
    /^Instance does not match any of (.+)\.$/s,
    ([json = '']) => ({ params: { allowedValues: JSON.parse(json) as unknown } }),
  ],
  required: [
    /^Instance does not have required property "(.*)"\.$/s,
    ([missingProperty]) => ({ params: { missingProperty } }),
  ],
  dependencies: dependency,
  dependentRequired: dependency,
  // As @cfworker/json-schema 4 spells it in a location.
  dependantRequired: dependency,
  minLength: size,
  maxLength: size,
  minItems: size,
  maxItems: size,
  minProperties: keyCount,
  maxProperties: keyCount,
  minimum: bound,
  maximum: bound,
  exclusiveMinimum: bound,
  exclusiveMaximum: bound,
  multipleOf: [
    /^(\S+) is not a multiple of (\S+)\.$/,
    ([value, divisor]) => ({ params: { multipleOf: Number(divisor) }, value: Number(value) }),
  ],
  format: [/^String does not match format "(.+)"\.$/, ([format]) => ({ params: { format } })],
  minContains: [
    /(?:at least |minContains \()(\d+)/,
    ([min]) => ({ keyword: 'contains', params: { minContains: Number(min) } }),
  ],
  maxContains: [
    /at most (\d+)/,
    ([max]) => ({ keyword: 'contains', params: { minContains: 0, maxContains: Number(max) } }),
  ],
  contains: [/^/, () => ({ params: { minContains: 1 } })],
  false: [/^/, () => ({ keyword: 'false schema' })],
  pattern: asItIs,
  uniqueItems: asItIs,
  not: asItIs,
};

/** `undefined` where the keyword needs params, and the text is not one that we know. */
export function readUnit(keyword: string, text: string): Reading | undefined {
  const [pattern, read] = own(READERS, keyword) ?? [];
  const match = pattern?.exec(text);
  return match && read
    ? attempt(() => ({ keyword, params: {}, ...read(match.slice(1), keyword) }))
    : undefined;
}

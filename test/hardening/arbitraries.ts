import fc from 'fast-check';
import { issueCodes } from 'plainfault';

const refuse = () => {
  throw new RangeError('Do not touch');
};

function revokedProxy() {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  return proxy;
}

function cycle() {
  const node: Record<string, unknown> = { code: 'invalid_union', path: [], message: 'x' };
  return Object.assign(node, { issues: [node], errors: [[node]], error: node, cause: node });
}

const SOURCE_KEYS = [
  'issues',
  'error',
  'errors',
  'name',
  'success',
  'details',
  'omitted',
  'locale',
];
const PARAM_KEYS =
  'min max length count unit inclusive expected received allowed forbidden format divisor pattern prefix suffix substring suggestion other branches omitted key vendorCode';

export const oddKey = fc.oneof(
  fc.constantFrom('__proto__', 'constructor', 'prototype', 'toString', 'toJSON', '', '\ud800', '0'),
  fc.string({ unit: 'binary', maxLength: 4 }),
);

/** What `JSON.parse` can give, own `__proto__` and `toString` keys included. */
export const json = fc.oneof(
  fc.jsonValue({ maxDepth: 2 }),
  oddKey,
  fc.dictionary(oddKey, fc.jsonValue({ maxDepth: 1 }), { maxKeys: 3, noNullPrototype: true }),
  fc.constantFrom(1e308, -1, 0.5, '2030-13-45T99:00Z', '9'.repeat(500), [null], [[]], [{}]),
);

const hostile = [
  () => Symbol('odd'),
  () => refuse,
  () => new RangeError('An outage'),
  cycle,
  revokedProxy,
  () => new Proxy({}, new Proxy({}, { get: () => refuse })),
  ...SOURCE_KEYS.map(
    (key) => () => Object.defineProperty({}, key, { get: refuse, enumerable: true }),
  ),
];

/** Makers of any value. fast-check looks into what it generates, which some of these refuse. */
export const anything = fc.oneof(
  fc.constantFrom<() => unknown>(...hostile),
  fc
    .oneof(
      json,
      fc.anything({
        maxDepth: 2,
        withBigInt: true,
        withBoxedValues: true,
        withDate: true,
        withMap: true,
        withSet: true,
        withNullPrototype: true,
        withSparseArray: true,
        withTypedArray: true,
      }),
    )
    .map((value) => Object.assign(() => value, { [fc.toStringMethod]: () => fc.stringify(value) })),
);

/** Issues of the right shape whose members hold anything that JSON can. */
const { forgedIssue } = fc.letrec((tie) => ({
  forgedIssue: fc.record(
    {
      code: fc.constantFrom(...issueCodes, 'from_the_future'),
      path: fc.array(fc.oneof(oddKey, fc.nat(), json), { maxLength: 3 }),
      params: fc.record(
        {
          ...Object.fromEntries(
            PARAM_KEYS.split(' ').map((key) => [
              key,
              fc.oneof(json, fc.double(), fc.array(json, { maxLength: 2 })),
            ]),
          ),
          branches: fc.oneof(
            { maxDepth: 2 },
            json,
            fc.array(fc.array(tie('forgedIssue'), { maxLength: 2 }), { maxLength: 2 }),
          ),
        },
        { requiredKeys: [] },
      ),
      message: fc.oneof(fc.constant(''), fc.string(), json),
      label: json,
      authored: fc.boolean(),
      value: json,
    },
    { requiredKeys: ['code', 'path', 'params'] },
  ),
}));

/** An error object as a stranger's server might send it. */
export const forgedBody = fc
  .record({ issues: fc.array(forgedIssue, { maxLength: 3 }), omitted: json, locale: json })
  .map((members) => JSON.stringify({ name: 'ValidationError', version: 1, ...members }))
  .map((text): unknown => JSON.parse(text));

/** A copy of a value in which the member that `turns` lead to is replaced. */
export function damaged(value: unknown, [turn, ...turns]: number[], junk: unknown): unknown {
  if (turn === undefined || typeof value !== 'object' || !value) return junk;
  const keys = Object.getOwnPropertyNames(value).filter((key) => !/^(length|stack)$/.test(key));
  const key = keys[turn % keys.length];
  if (key === undefined) return junk;
  const member = damaged(Reflect.get(value, key), turns, junk);
  const copy: unknown = Object.setPrototypeOf(
    Array.isArray(value) ? [] : {},
    Reflect.getPrototypeOf(value),
  );
  return Object.defineProperties(copy, {
    ...Object.getOwnPropertyDescriptors(value),
    [key]: { value: member, enumerable: true },
  });
}

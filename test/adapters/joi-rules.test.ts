import Joi from 'joi';
import { safeParse, toIssues } from 'plainfault';
import { describe, expect, test } from 'vitest';
import { isVague } from '../support/vague.js';

const text = Joi.string();
const number = Joi.number();
const list = Joi.array();
const pair = Joi.object({ a: number, b: number });
const day = new Date('2030-01-02');
const fail = () => {
  throw new Error('Unknown code');
};
const cycle: Record<string, unknown> = {};
cycle.next = cycle;

// prettier-ignore
const FAILURES: Record<string, [schema: Joi.Schema, input: unknown]> = {
  'alternatives.all': [Joi.alternatives(text.min(3), text.max(9)).match('all'), 'x'],
  'alternatives.any': [Joi.alternatives(text, number).match('one'), true],
  'alternatives.match': [Joi.alternatives(text.email(), text.uuid()), 'x'],
  'alternatives.one': [Joi.alternatives(text, text).match('one'), 'x'],
  'alternatives.types': [Joi.alternatives(text, number), true],
  'any.custom': [text.custom(fail), 'x'],
  'any.default': [text.default(fail), undefined],
  'any.failover': [text.min(2).failover(fail), 'x'],
  'any.invalid': [text.invalid('admin'), 'admin'],
  'any.only': [Joi.valid('red', 'blue'), 'x'],
  'any.ref': [pair.keys({ b: number.min(Joi.ref('a')) }), { b: 1 }],
  'any.required': [text.required(), undefined],
  'any.unknown': [Joi.forbidden(), 1],
  'array.base': [list, 1],
  'array.excludes': [list.items(Joi.valid('root').forbidden()), ['root']],
  'array.hasKnown': [list.has(text.min(2).label('Owner')), []],
  'array.hasUnknown': [list.has(Joi.valid('main')), []],
  'array.includes': [list.items(text, number), [true]],
  'array.includesRequiredBoth': [list.items(text.label('Name').required(), number.required()), []],
  'array.includesRequiredKnowns': [list.items(text.label('Name').required()), []],
  'array.includesRequiredUnknowns': [list.items(number.required()), []],
  'array.length': [list.length(2), []],
  'array.max': [list.max(1), [1, 2]],
  'array.min': [list.min(2), []],
  'array.orderedLength': [list.ordered(number), [1, 2]],
  'array.sort': [list.sort({ by: 'rank', order: 'descending' }).strict(), [{ rank: 1 }, { rank: 2 }]],
  'array.sort.mismatching': [list.sort(), [1, 'x']],
  'array.sort.unsupported': [list.sort(), [true, false]],
  'array.sparse': [list.items(number), [undefined]],
  'array.unique': [list.unique(), [1, 1]],
  'binary.base': [Joi.binary(), 1],
  'binary.length': [Joi.binary().length(2), 'x'],
  'binary.max': [Joi.binary().max(2), 'xyz'],
  'binary.min': [Joi.binary().min(2), 'x'],
  'boolean.base': [Joi.boolean(), 'x'],
  'date.base': [Joi.date(), 'x'],
  'date.format': [Joi.date().timestamp('unix'), 'x'],
  'date.greater': [Joi.date().greater(day), day],
  'date.less': [Joi.date().less(day), day],
  'date.max': [Joi.date().max(day), '2031-01-01'],
  'date.min': [Joi.date().min('now'), '2001-01-01'],
  'function.arity': [Joi.function().arity(1), fail],
  'function.class': [Joi.function().class(), fail],
  'function.maxArity': [Joi.function().maxArity(1), Math.pow],
  'function.minArity': [Joi.function().minArity(1), fail],
  'link.depth': [Joi.object({ next: Joi.link('/') }).prefs({ errors: { label: 'key' } }), cycle],
  'link.maxRecursion': [Joi.object({ next: Joi.link('/').maxRecursion(1) }), cycle],
  'number.base': [number, 'x'],
  'number.greater': [number.greater(1), 1],
  'number.infinity': [number, Infinity],
  'number.integer': [number.integer(), 1.5],
  'number.less': [number.less(1), 1],
  'number.max': [number.max(-1.5), 2],
  'number.min': [number.min(3), 2],
  'number.multiple': [number.multiple(5), 2],
  'number.negative': [number.negative(), 2],
  'number.port': [number.port(), 70000],
  'number.positive': [number.positive(), 0],
  'number.precision': [number.precision(2).strict(), 1.234],
  'number.unsafe': [number, '1.00000000000000000001'],
  'object.and': [pair.and('a', 'b'), { a: 1 }],
  'object.assert': [pair.assert('.a', Joi.ref('b')), { a: 1, b: 2 }],
  'object.base': [pair, 1],
  'object.instance': [Joi.object().instance(Map), {}],
  'object.length': [pair.length(1), {}],
  'object.max': [pair.max(1), { a: 1, b: 1 }],
  'object.min': [pair.min(2), {}],
  'object.missing': [pair.or('a', 'b'), {}],
  'object.nand': [pair.nand('a', 'b'), { a: 1, b: 1 }],
  'object.oxor': [pair.oxor('a', 'b'), { a: 1, b: 1 }],
  'object.pattern.match': [Joi.object().pattern(/^/, number, { matches: list.items(text.max(2)) }), { abc: 1 }],
  'object.refType': [Joi.object().ref(), {}],
  'object.regex': [Joi.object().regex(), {}],
  'object.rename.multiple': [pair.rename('c', 'a').rename('d', 'a'), { c: 1, d: 1 }],
  'object.rename.override': [pair.rename('c', 'a'), { a: 1, c: 1 }],
  'object.rename.proto': [Joi.object().rename('c', '__proto__'), { c: 1 }],
  'object.schema': [Joi.object().schema(), {}],
  'object.unknown': [pair, { c: 1 }],
  'object.with': [pair.with('a', 'b'), { a: 1 }],
  'object.without': [pair.without('a', 'b'), { a: 1, b: 1 }],
  'object.xor': [pair.xor('a', 'b'), { a: 1, b: 1 }],
  'string.alphanum': [text.alphanum(), '!'],
  'string.base': [text, 1],
  'string.base64': [text.base64(), '!'],
  'string.creditCard': [text.creditCard(), '1'],
  'string.dataUri': [text.dataUri(), 'x'],
  'string.domain': [text.domain(), 'localhost'],
  'string.email': [text.email(), 'x'],
  'string.empty': [text, ''],
  'string.guid': [text.uuid({ version: 'uuidv7' }), '9b1deb4d-3b7d-4bad-9bdd-2b0d7b3dcb6d'],
  'string.hex': [text.hex(), 'x'],
  'string.hexAlign': [text.hex({ byteAligned: true }).strict(), 'abc'],
  'string.hostname': [text.hostname(), '!'],
  'string.ip': [text.ip({ cidr: 'required' }), '192.0.2.1'],
  'string.ipVersion': [text.ip({ version: 'ipv6' }), '192.0.2.1'],
  'string.isoDate': [text.isoDate(), 'x'],
  'string.isoDuration': [text.isoDuration(), 'x'],
  'string.length': [text.length(2), 'x'],
  'string.lowercase': [text.lowercase().strict(), 'X'],
  'string.max': [text.max(2), 'xyz'],
  'string.min': [text.min(2), 'x'],
  'string.normalize': [text.normalize().strict(), 'e\u0301'],
  'string.pattern.base': [text.pattern(/^\d{5}$/), 'x'],
  'string.pattern.invert.base': [text.pattern(/\d/, { invert: true }), '1'],
  'string.pattern.invert.name': [text.pattern(/^(\d+-)+\d+$/, { invert: true, name: 'phone' }), '1-2'],
  'string.pattern.name': [text.pattern(/^(\d+-)+\d+$/, 'phone'), 'x'],
  'string.token': [text.token(), '!'],
  'string.trim': [text.trim().strict(), ' x'],
  'string.uppercase': [text.uppercase().strict(), 'x'],
  'string.uri': [text.uri(), 'x'],
  'string.uriCustomScheme': [text.uri({ scheme: 'https' }), 'http://example.com'],
  'string.uriRelativeOnly': [text.uri({ relativeOnly: true }), 'http://example.com'],
  'symbol.base': [Joi.symbol(), 1],
  'symbol.map': [Joi.symbol().map({ on: Symbol('on'), off: Symbol('off') }), 'x'],
};

/** An author's own predicate, a fault of the schema, or a value that only code can give. */
const NOTHING_TO_TYPE =
  /^(?:alternatives\.one|any\.(?:default|failover)|array\.sort\.|function\.\w*arity|link\.|object\.(?:assert|refType|rename\.proto|schema))/i;

const failures = Object.entries(FAILURES);
const codesOf = (error?: Joi.ValidationError) => error?.details.map(({ type }) => type);

test('every message of Joi has a failure here', () => {
  const schemas = Object.values(Joi.types()) as unknown as { _definition: { messages: object } }[];
  const codes = new Set(schemas.flatMap((schema) => Object.keys(schema._definition.messages)));
  // These three are pieces of the message for date.format.
  const whole = [...codes].filter((code) => !code.startsWith('date.format.'));
  expect(Object.keys(FAILURES).sort()).toEqual(whole.sort());
});

describe.each(failures.filter(([code]) => code !== 'link.depth'))('%s', (code, [schema, input]) => {
  const both = (variant: Joi.Schema) => [
    ...toIssues(variant.validate(input)),
    ...(safeParse(variant, input).issues ?? []),
  ];

  test('is reworded, however Joi prints it', () => {
    expect(codesOf(schema.validate(input).error)).toContain(code);
    const styles: Joi.ErrorFormattingOptions[] = [
      {},
      { label: false },
      { label: 'key', escapeHtml: true },
      { wrap: { label: false, array: false } },
      { wrap: { label: '<>', array: '()', string: "'" } },
      { render: false },
    ];
    for (const errors of styles) {
      const issues = [schema, schema.label('Größe & "Maß"')].flatMap((each) =>
        both(each.prefs({ errors })),
      );
      const expected = code === 'any.custom' ? issues : [];
      expect(
        issues.filter(({ authored }) => authored),
        JSON.stringify(errors),
      ).toEqual(expected);
    }
  });

  test("keeps an author's text", () => {
    for (const template of ['{{#label}} needs a look', 'It needs a look']) {
      const kept = both(schema.messages({ [code]: template })).filter(({ authored }) => authored);
      expect(kept.length).toBeGreaterThanOrEqual(2);
      for (const { message } of kept) expect(message).toMatch(/ needs a look$/);
    }
  });

  test.skipIf(NOTHING_TO_TYPE.test(code))('says what to type', () => {
    const { issues = [] } = safeParse(schema, input);
    expect(issues).not.toEqual([]);
    expect(issues.filter(isVague)).toEqual([]);
  });
});

test('input too deep for the stack is one issue, in our words', () => {
  const [schema, input] = FAILURES['link.depth'] ?? [];
  const issues = toIssues(schema?.validate(input));
  expect(issues.map(({ params, authored }) => [params, authored])).toEqual([
    [{ vendorCode: 'link.depth' }, undefined],
  ]);
});

test.each([
  [text.messages({ 'string.empty': '{{#label}} is required' }), '', '"value" is required'],
  [
    number.less(100).message('{{#label}} must be less than {{#limit}}%'),
    100,
    '"value" must be less than 100%',
  ],
  [
    Joi.valid('a', 'b').messages({ 'any.only': '{{#label}} must be a or b' }),
    'x',
    '"value" must be a or b',
  ],
])("an author's text that is close to Joi's is kept: $2", (schema, input, message) => {
  const found = [toIssues(schema.validate(input)), safeParse(schema, input).issues];
  expect(found).toMatchObject([[{ message }], [{ message }]]);
});

const dated = Joi.object({ start: Joi.date().iso(), end: Joi.date().greater(Joi.ref('start')) });
const keyed = (key: RegExp | Joi.Schema) => Joi.object().pattern(key, text);
const trio = pair.keys({ c: number });

// prettier-ignore
test.each<[Joi.Schema, unknown, ...object[]]>([
  [number.precision(2).strict(), 1.234, { code: 'not_multiple', params: { divisor: 0.01 } }],
  [number.precision(0).strict(), 1.2, { code: 'not_integer' }],
  [text.uri({ scheme: [/https?/, 'git+ssh'] }), 'ftp://a', { params: { format: 'url', protocols: ['http', 'https', 'git+ssh'] } }],
  [text.uuid({ version: ['uuidv4', 'uuidv7'] }), 'x', { params: { format: 'uuid', versions: [4, 7] } }],
  [text.base64({ urlSafe: true }), 'a+b/', { params: { format: 'base64url' } }],
  [text.ip({ version: 'ipv4', cidr: 'required' }), '192.0.2.1', { params: { format: 'cidrv4' } }],
  [text.pattern(/^(\w+-)+\d$/).example('ab-1'), 'x', { params: { example: 'ab-1' } }],
  [text.pattern(/\d/, { invert: true }), '1', { params: { pattern: '\\d', inverted: true } }],
  [list.has(Joi.valid('main')).has(Joi.valid('dev')), ['dev'], { code: 'missing_item', params: { values: ['main'] } }],
  [list.items(text.required(), Joi.boolean().required()), ['x'], { code: 'missing_item', params: { types: ['boolean'] } }],
  [list.items(number.forbidden()), [1], { code: 'forbidden_content', path: [], params: { types: ['number'] } }],
  [list.items(text, pair), [{ a: 'x' }], { code: 'invalid_type', path: [0, 'a'] }],
  [list.items(text, pair.xor('a', 'b')), [{ a: 1, b: 1 }], { path: [0, 'b'], params: { other: [0, 'a'] } }],
  [keyed(/^[a-z]+$/), { 'A b': 'x' }, { code: 'pattern_mismatch', path: ['A b'], target: 'key' }],
  [keyed(text.max(2)), { abc: 'x' }, { code: 'too_long', path: ['abc'], target: 'key' }],
  [trio.xor('a', 'b', 'c'), { a: 1, b: 1, c: 1 }, { path: ['b'], params: { other: ['a'] } }, { path: ['c'], params: { other: ['a'] } }],
  [trio.and('a', 'b', 'c'), { b: 1 }, { path: ['a'], params: { other: ['b'] } }, { path: ['c'], params: { other: ['b'] } }],
  [Joi.object({ tls: pair }).with('tls.a', 'tls.b'), { tls: { a: 1 } }, { code: 'required', path: ['tls', 'b'], params: { other: ['tls', 'a'] } }],
  [dated, { start: day, end: day }, { code: 'must_be_greater', path: ['end'], params: { other: ['start'], inclusive: false, measure: 'date' } }],
  [dated, { end: day }, { code: 'required', path: ['start'], params: { other: ['end'] } }],
  [dated, { start: 'x', end: day }, { code: 'invalid_format', path: ['start'] }],
  [pair.keys({ c: list.max(Joi.ref('a')) }), { a: 0, c: [1] }, { code: 'must_be_less', params: { other: ['a'], measure: 'count' } }],
])('a wrapper gives in full the rule that refuses $1 (%#)', (schema, input, ...issues) => {
  expect(safeParse(schema, input).issues).toMatchObject(issues);
});

import { safeParse, toIssues } from 'plainfault';
import { describe, expect, onTestFinished, test } from 'vitest';
import * as y from 'yup';
import { thrownBy } from '../support/thrown-by.js';
import { isVague } from '../support/vague.js';

const text = () => y.string().strict();
const day = new Date('2030-01-02');

// Yup reads its locale when a schema is built, so each is built on demand.
// prettier-ignore
const FAILURES: Record<string, [build: () => y.Schema, input: unknown]> = {
  'array.length': [() => y.array().length(2), []],
  'array.max': [() => y.array().max(1), [1, 2]],
  'array.min': [() => y.array().min(2), []],
  'boolean.isValue': [() => y.boolean().isTrue(), false],
  'date.max': [() => y.date().max(day), '2031-01-01'],
  'date.min': [() => y.date().min('2030-01-02'), '2001-01-01'],
  'mixed.default': [() => text().test(() => false), 'x'],
  'mixed.defined': [() => text().defined(), undefined],
  'mixed.notNull': [() => text(), null],
  'mixed.notOneOf': [() => text().notOneOf(['admin']), 'admin'],
  'mixed.notType': [() => y.number(), 'x'],
  'mixed.oneOf': [() => text().oneOf(['red', 'blue']), 'x'],
  'mixed.required': [() => text().required(), ''],
  'number.integer': [() => y.number().integer(), 1.5],
  'number.lessThan': [() => y.number().lessThan(1), 1],
  'number.max': [() => y.number().max(-1.5), 2],
  'number.min': [() => y.number().min(3), 2],
  'number.moreThan': [() => y.number().moreThan(1), 1],
  'number.negative': [() => y.number().negative(), 2],
  'number.positive': [() => y.number().positive(), 0],
  'object.exact': [() => y.object().exact(), { a: 1 }],
  'object.noUnknown': [() => y.object().noUnknown().strict(), { a: 1 }],
  'string.datetime': [() => text().datetime(), 'x'],
  'string.datetime_offset': [() => text().datetime(), '2030-01-02T10:00:00+01:00'],
  'string.datetime_precision': [() => text().datetime({ precision: 3 }), '2030-01-02T10:00:00Z'],
  'string.email': [() => text().email(), 'x'],
  'string.length': [() => text().length(2), 'x'],
  'string.lowercase': [() => text().lowercase(), 'X'],
  'string.matches': [() => text().matches(/^\d{5}$/), 'x'],
  'string.max': [() => text().max(2), 'xyz'],
  'string.min': [() => text().min(2), 'x'],
  'string.trim': [() => text().trim(), ' x'],
  'string.uppercase': [() => text().uppercase(), 'x'],
  'string.url': [() => text().url(), 'mailto:a@example.com'],
  'string.uuid': [() => text().uuid(), '019b1deb-3b7d-7bad-9bdd-2b0d7b3dcb6d'],
  'tuple.notType': [() => y.tuple([y.number()]), []],
};

const locale = y.defaultLocale as Record<string, Record<string, unknown>>;

function both(field: y.Schema, value: unknown) {
  const schema = y.object({ field });
  const input = { field: value };
  const error = thrownBy(() => schema.validateSync(input, { abortEarly: false }));
  return [...toIssues(error), ...(safeParse(schema, input).issues ?? [])];
}

test("every key of Yup's locale has a failure here", () => {
  const keys = Object.entries(locale).flatMap(([type, messages]) =>
    Object.keys(messages).map((name) => `${type}.${name}`),
  );
  expect(Object.keys(FAILURES).sort()).toEqual(keys.sort());
});

describe.each(Object.entries(FAILURES))('%s', (key, [build, input]) => {
  test('is reworded, and says what to type', () => {
    const issues = [build(), build().label('It must be (so)')].flatMap((each) => both(each, input));
    expect(issues.map(({ authored }) => authored)).toEqual(Array(4).fill(undefined));
    // An author's own predicate has nothing more to say.
    expect(issues.some(isVague)).toBe(key === 'mixed.default');
  });

  test("keeps the text of an app's locale", () => {
    const [type = '', name = ''] = key.split('.');
    const original = locale[type]?.[name];
    onTestFinished(() => {
      y.setLocale({ [type]: { [name]: original } });
    });
    y.setLocale({ [type]: { [name]: '${path} needs a look' } });
    const kept = { message: 'field needs a look', authored: true };
    expect(both(build(), input)).toMatchObject([kept, kept]);
  });
});

// prettier-ignore
test.each<[y.Schema, unknown, object]>([
  [text().datetime(), '2030-01-02T10:00:00+01:00', { params: { format: 'datetime', zone: 'utc' } }],
  [text().datetime({ precision: 3 }), '2030-01-02T10:00:00Z', { params: { precision: 3 } }],
  [text().url(), 'ws://example.com', { params: { protocols: ['https', 'http', 'ftp'] } }],
  [text().matches(/^a/, { name: 'code' }), 'x', { params: { pattern: '^a', name: 'code' } }],
  [y.number().lessThan(9, '${path} must be less than ${less}%'), 9, { message: 'field must be less than 9%' }],
  [text().min(2, '${path} is a required field'), 'x', { message: 'field is a required field' }],
])('the rule that refuses $1 comes in full: $2', (schema, input, issue) => {
  expect(both(schema, input)).toMatchObject([issue, issue]);
});

// Each shape is one rule in three validators, with a way to draw a valid value and its mistakes.
// A mistake is the wrong `value`, the `path` that it is at, and the `facts` that a message needs.
import * as v from 'valibot';
import * as z from 'zod';

/** Any of these words counts as stating the fact, whichever tool uses it. */
const WORDS = {
  missing: /required|provided|missing|undefined/i,
  unknown: /unrecognized|unknown|not a known|additional|never/i,
  string: /string|text/i,
  number: /number|integer/i,
  integer: /\bint(?:eger)?\b|whole/i,
  boolean: /boolean|true or false/i,
  array: /array|list/i,
  email: /e-?mail/i,
  uri: /ur[il]/i,
  uuid: /uuid/i,
  date: /date/i,
};

const exactly = (fact) => new RegExp(String.raw`(?<![\w.])${fact}(?!\w|\.\d)`);
const wrong = (value, ...facts) => ({ value, planted: value, path: [], facts });
const pick = (list, random) => list[random(list.length)];
const word = (length, random) => Array.from({ length }, () => pick('bfjkqvwxz', random)).join('');
const mapValues = (record, change) =>
  Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value)]));

/** The mistakes of a part, as mistakes of the value that `withPart` builds around it. */
const under = (key, { mistakes }, withPart) =>
  mistakes.map((each) => ({ ...each, path: [key, ...each.path], value: withPart(each.value) }));

export const text = (min, max) => ({
  zod: z.string().min(min).max(max),
  valibot: v.pipe(v.string(), v.minLength(min), v.maxLength(max)),
  json: { type: 'string', minLength: min, maxLength: max },
  draw: (random) => ({
    value: word(min, random),
    mistakes: [
      wrong(word(min - 1, random), exactly(min)),
      wrong(word(max + 1 + random(9), random), exactly(max)),
      wrong(70_000 + random(999), WORDS.string),
    ],
  }),
});

export const integer = (min, max) => ({
  zod: z.int().min(min).max(max),
  valibot: v.pipe(v.number(), v.integer(), v.minValue(min), v.maxValue(max)),
  json: { type: 'integer', minimum: min, maximum: max },
  draw: (random) => ({
    value: min + random(max - min),
    mistakes: [
      wrong(-100 - random(99), exactly(min)),
      wrong(max + 100 + random(99), exactly(max)),
      wrong(min + 0.25, WORDS.integer),
      wrong(word(5, random), WORDS.number),
    ],
  }),
});

export const boolean = {
  zod: z.boolean(),
  valibot: v.boolean(),
  json: { type: 'boolean' },
  draw: (random) => ({ value: true, mistakes: [wrong(word(4, random), WORDS.boolean)] }),
};

export const oneOf = (...values) => ({
  zod: z.enum(values),
  valibot: v.picklist(values),
  json: { enum: values },
  draw: (random) => ({
    value: pick(values, random),
    mistakes: [wrong(word(6, random), ...values.map(exactly))],
  }),
});

const formatted = (zod, action, rule, value, fact) => ({
  zod,
  valibot: v.pipe(v.string(), action),
  json: { type: 'string', ...rule },
  draw: (random) => ({ value, mistakes: [wrong(word(7, random), fact)] }),
});
const format = (name, zod, action, value) =>
  formatted(zod, action, { format: name }, value, WORDS[name]);

export const email = format('email', z.email(), v.email(), 'ada@example.com');
export const url = format('uri', z.url(), v.url(), 'https://example.com');
export const uuid = format('uuid', z.uuid(), v.uuid(), '3f2b8c1e-5d4a-4b6f-9a7c-2e1d0c9b8a76');
export const date = format('date', z.iso.date(), v.isoDate(), '2030-04-01');

/** The pattern itself states the fact, as does any wording that has the count. */
export function digits(count) {
  const regex = new RegExp(`^[0-9]{${count}}$`);
  const [rule, value] = [{ pattern: regex.source }, '4'.repeat(count)];
  return formatted(z.string().regex(regex), v.regex(regex), rule, value, exactly(count));
}

export const list = (item, max) => ({
  zod: z.array(item.zod).max(max),
  valibot: v.pipe(v.array(item.valibot), v.maxLength(max)),
  json: { type: 'array', items: item.json, maxItems: max },
  draw(random) {
    const rows = Array.from({ length: 1 + random(max) }, () => item.draw(random));
    const [value, at] = [rows.map((row) => row.value), random(rows.length)];
    const mistakes = [
      ...under(at, rows[at], (row) => value.with(at, row)),
      wrong(Array(max + 1).fill(value[0]), exactly(max)),
      wrong(word(5, random), WORDS.array),
    ];
    return { value, mistakes };
  },
});

export const object = (fields) => ({
  zod: z.strictObject(mapValues(fields, (field) => field.zod)),
  valibot: v.strictObject(mapValues(fields, (field) => field.valibot)),
  json: {
    type: 'object',
    properties: mapValues(fields, (field) => field.json),
    required: Object.keys(fields),
    additionalProperties: false,
  },
  draw(random) {
    const parts = mapValues(fields, (field) => field.draw(random));
    const value = mapValues(parts, (part) => part.value);
    const [extra, gone] = [word(8, random), pick(Object.keys(fields), random)];
    const rest = Object.fromEntries(Object.entries(value).filter(([key]) => key !== gone));
    // To list what a missing field may be is as good as to call it missing.
    const values = fields[gone].json.enum?.join('.+');
    const missing = values ? new RegExp(`${WORDS.missing.source}|${values}`, 'i') : WORDS.missing;
    const mistakes = [
      ...Object.entries(parts).flatMap(([key, part]) =>
        under(key, part, (field) => ({ ...value, [key]: field })),
      ),
      { value: rest, path: [gone], facts: [missing] },
      { value: { ...value, [extra]: 1 }, path: [extra], facts: [WORDS.unknown] },
    ];
    return { value, mistakes };
  },
});

const inUnion = ({ value, mistakes }) => ({
  value,
  mistakes: mistakes.map((each) => ({ ...each, isInUnion: true })),
});

/** A union with no tag. Its mistakes lie inside a branch, so that the other fields tell which. */
export const either = (...branches) => ({
  zod: z.union(branches.map((branch) => branch.zod)),
  valibot: v.union(branches.map((branch) => branch.valibot)),
  json: { anyOf: branches.map((branch) => branch.json) },
  draw: (random) => inUnion(pick(branches, random).draw(random)),
});

/** A union with a tag, in the form that each validator has for one. */
export function tagged(tag, variants) {
  const names = Object.keys(variants);
  const branches = names.map((name) => object({ [tag]: oneOf(name), ...variants[name] }));
  const all = (validator) => branches.map((branch) => branch[validator]);
  return {
    zod: z.discriminatedUnion(tag, all('zod')),
    valibot: v.variant(tag, all('valibot')),
    json: { type: 'object', discriminator: { propertyName: tag }, oneOf: all('json') },
    draw(random) {
      const { value, mistakes } = pick(branches, random).draw(random);
      const mistakesOfTag = under(tag, oneOf(...names).draw(random), (name) => ({
        ...value,
        [tag]: name,
      }));
      const others = mistakes.filter(({ path }) => path[0] !== tag);
      return inUnion({ value, mistakes: [...mistakesOfTag, ...others] });
    },
  };
}

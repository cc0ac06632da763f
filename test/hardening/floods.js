// Runs one hostile case by name, and prints how large its outputs are. The test limits the heap.
import { Ajv } from 'ajv';
import Joi from 'joi';
import * as plainfault from 'plainfault';
import { toGoogleStatus, toJsonApi, toProblem } from 'plainfault/http';
import * as v from 'valibot';
import * as z from 'zod';

const { safeParse, toErrorObject, toErrorTree, toFieldErrors, toIssues, toMessage, toReport } =
  plainfault;

const range = (length, make) => Array.from({ length }, (_, at) => make(at));
const nest = (depth, inner, wrap) => range(depth, () => wrap).reduce((all, add) => add(all), inner);
const ajv = (schema) => new Ajv({ allErrors: true }).compile(schema);
const body = (issues) => ({ name: 'ValidationError', version: 1, message: '', issues });
const required = (path) => ({ code: 'required', path, params: {}, message: 'x' });
const union = (branches) => ({ code: 'no_match', path: [], params: { branches }, message: '' });

const items = () => range(100_000, (at) => ({ qty: `x${at}` }));
const hugeKey = () => ({ ['k'.repeat(1e6)]: 1 });
const choices = () => range(10_000, (at) => `choice-${at}`);
const deepPath = () => range(20_000, (at) => `key${at}`);

const floods = {
  '100,000 issues': {
    zod: () => safeParse(z.array(z.object({ qty: z.number() })), items()),
    valibot: () => safeParse(v.array(v.object({ qty: v.number() })), items()),
    ajv: () =>
      safeParse(
        ajv({ type: 'array', items: { type: 'object', properties: { qty: { type: 'number' } } } }),
        items(),
      ),
    'unknown keys': () =>
      safeParse(
        z.strictObject({ a: z.number() }),
        Object.fromEntries(items().map(({ qty }) => [qty, 1])),
      ),
    unions: () =>
      safeParse(z.array(z.object({ qty: z.union([z.number(), z.boolean()]) })), items()),
    'authored text beside secrets': () =>
      safeParse(
        z.array(z.object({ password: z.string().min(12, 'Too short') })),
        items().map(({ qty }) => ({ password: qty })),
      ),
    'a body': () => body(range(100_000, (at) => required([`key${at}`]))),
  },
  'a path 20,000 deep': {
    zod: () =>
      safeParse(
        z.unknown().refine(() => false, { path: deepPath() }),
        nest(20_000, 1, (key0) => ({ key0 })),
        { reveal: true },
      ),
    'a body': () => body([required(deepPath())]),
  },
  'a key of 1 MB': {
    zod: () =>
      safeParse(z.strictObject({}), hugeKey(), { labels: plainfault.humanize, reveal: true }),
    valibot: () => safeParse(v.record(v.string(), v.string()), hugeKey()),
    joi: () => safeParse(Joi.object({ a: Joi.any() }), hugeKey()),
    'a body': () => {
      const [text] = Object.keys(hugeKey());
      const members = { message: text, label: text, value: text, variable: text, file: text };
      return body(range(3, (at) => ({ ...required([at, text]), ...members, line: 1 })));
    },
  },
  'an enum of 10,000 values': {
    zod: () =>
      safeParse(
        z.array(z.enum(choices())),
        range(200, (at) => `choice-${at}x`),
      ),
    valibot: () => safeParse(v.picklist(choices()), 'choice-1x'),
    ajv: () => safeParse(ajv({ enum: choices() }), 'choice-1x'),
  },
  'unions nested past the limit': {
    zod: () =>
      safeParse(
        nest(300, z.number(), (inner) => z.union([inner, z.boolean()])),
        'x',
      ),
    'zod, all branches': () =>
      safeParse(
        nest(300, z.number(), (inner) => z.union([inner, z.boolean()])),
        'x',
        { unions: 'all' },
      ),
    valibot: () =>
      safeParse(
        nest(300, v.number(), (inner) => v.union([v.object({ a: inner }), v.boolean()])),
        nest(300, 'x', (a) => ({ a })),
      ),
    'a body': () => body([nest(20_000, required([]), (inner) => union([[inner]]))]),
  },
  'a union of 500 branches': {
    zod: () => safeParse(z.union(range(500, (at) => z.object({ [`key${at}`]: z.number() }))), {}),
    valibot: () =>
      safeParse(v.union(range(500, (at) => v.object({ [`key${at}`]: v.number() }))), {}),
    ajv: () =>
      safeParse(
        ajv({ anyOf: range(500, (at) => ({ type: 'object', required: [`key${at}`] })) }),
        {},
      ),
    'a body': () => body(range(100, () => union(range(500, (at) => [required([`key${at}`])])))),
  },
};

function measure(source) {
  const lengthOf = (format) => JSON.stringify(format(source)).length;
  // These two give every issue, so they only have to finish.
  [toFieldErrors, toErrorTree].forEach(lengthOf);
  const { issues, omitted = 0 } = toErrorObject(source);
  return {
    found: toIssues(source).length,
    counted: issues.length + omitted,
    text: Math.max(...[toMessage, toReport].map(lengthOf)),
    wire: Math.max(...[toErrorObject, toProblem, toJsonApi, toGoogleStatus].map(lengthOf)),
  };
}

const cases = Object.entries(floods[process.argv[2]]);
console.log(JSON.stringify(cases.map(([name, make]) => ({ name, ...measure(make()) }))));

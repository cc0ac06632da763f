// Plants one mistake at a time in valid input, and judges each tool's text by the same four rules.
// Usage: node test/bench/compare.js [--seed 1] [--count 1000] [--misses]
import { parseArgs } from 'node:util';
import Ajv from 'ajv';
import addFormats from 'ajv-formats';
import { safeParse, toMessage } from 'plainfault';
import * as v from 'valibot';
import * as z from 'zod';
import zodError from 'zod-error';
import { fromError } from 'zod-validation-error';
import * as s from './shapes.js';

const { values: options } = parseArgs({
  options: {
    seed: { type: 'string', default: '1' },
    count: { type: 'string', default: '1000' },
    misses: { type: 'boolean' },
  },
});

// No key holds a word that a message is searched for, such as "email".
const address = s.object({ street: s.text(4, 60), city: s.text(4, 40), zip: s.digits(5) });
const signUp = s.object({
  username: s.text(4, 20),
  contact: s.email,
  password: s.text(12, 64),
  born: s.date,
  plan: s.oneOf('free', 'team', 'business'),
  newsletter: s.boolean,
});
const order = s.object({
  customer: s.uuid,
  items: s.list(s.object({ sku: s.text(6, 12), quantity: s.integer(10, 500) }), 5),
  shipping: address,
  payment: s.tagged('method', {
    card: { holder: s.text(4, 40), cvc: s.digits(3) },
    invoice: { recipient: s.email, days: s.integer(7, 90) },
  }),
});
const service = s.object({
  name: s.text(4, 30),
  replicas: s.integer(1, 50),
  logging: s.object({ level: s.oneOf('debug', 'info', 'warn', 'fatal'), pretty: s.boolean }),
  origins: s.list(s.url, 4),
  source: s.either(
    s.object({ image: s.text(4, 80), pull: s.oneOf('always', 'once'), cached: s.boolean }),
    s.object({ repository: s.url, branch: s.text(4, 40), depth: s.integer(1, 500) }),
  ),
});
const meeting = s.object({
  title: s.text(5, 80),
  day: s.date,
  minutes: s.integer(15, 480),
  guests: s.list(s.object({ contact: s.email, role: s.oneOf('host', 'speaker', 'viewer') }), 6),
  venue: s.tagged('kind', { online: { link: s.url }, onsite: { address } }),
});

const ajv = addFormats(new Ajv({ allErrors: true, discriminator: true }));
const schemas = [signUp, order, service, meeting].map((shape) => ({
  ...shape,
  ajv: ajv.compile(shape.json),
}));

/** Each validator's own errors, or nothing for valid input. */
const failures = {
  zod: (schema, input) => schema.safeParse(input).error,
  valibot: (schema, input) => v.safeParse(schema, input).issues,
  ajv: (validate, input) => (validate(input) ? undefined : validate.errors),
};

// A tool gives its text for an input, cut where it puts one message after another.
const CUT = '\u001e';
const peers = {
  zod: {
    'z.prettifyError': (error) => z.prettifyError(error).split('✖').slice(1),
    'zod-validation-error': (error) =>
      fromError(error, { prefix: null, issueSeparator: CUT }).message.split(CUT),
    'zod-error': ({ issues }) =>
      zodError.generateErrorMessage(issues, { delimiter: { error: CUT } }).split(CUT),
  },
  valibot: { summarize: (issues) => v.summarize(issues).split('×').slice(1) },
  ajv: { errorsText: (errors) => ajv.errorsText(errors, { separator: CUT }).split(CUT) },
};
const ours = {
  'plainfault, `safeParse`': (_, schema, input) =>
    toMessage(safeParse(schema, input), { separator: CUT }).split(CUT),
  'plainfault, the error alone': (error) => toMessage(error, { separator: CUT }).split(CUT),
};

const rules = {
  'One message': (messages) => messages.length === 1,
  'Names the place': (messages, { path }) =>
    messages.some((text) => path.every((key) => new RegExp(String.raw`\b${key}\b`).test(text))),
  'States the rule': (messages, { facts }) =>
    messages.some((text) => facts.every((fact) => fact.test(text))),
  'No input': (messages, { planted }) =>
    planted === undefined || !messages.some((text) => text.includes(String(planted))),
};

/** A whole number below `bound`, from the Park-Miller generator. */
let state = Number(options.seed);
function random(bound) {
  state = (state * 48_271) % 2_147_483_647;
  return state % bound;
}

const trials = Array.from({ length: Number(options.count) }, (_, turn) => {
  const schema = schemas[turn % schemas.length];
  const { value, mistakes } = schema.draw(random);
  const mistake = mistakes[random(mistakes.length)];
  for (const [name, failureOf] of Object.entries(failures)) {
    if (failureOf(schema[name], value) || !failureOf(schema[name], mistake.value))
      throw new Error(`${name} disagrees about ${JSON.stringify([value, mistake.value])}`);
  }
  return { schema, mistake };
});

function judge(validator, tool) {
  return trials.map(({ schema: { [validator]: schema }, mistake }) => {
    const messages = tool(failures[validator](schema, mistake.value), schema, mistake.value);
    const broken = Object.keys(rules).filter((name) => !rules[name](messages, mistake));
    return { ...mistake, messages, broken };
  });
}

const share = (verdicts, holds) =>
  `${((100 * verdicts.filter(holds).length) / verdicts.length).toFixed(1)}%`;
const isRight = ({ broken }) => broken.every((name) => name === 'No input');

const table = {};
for (const [validator, tools] of Object.entries(peers)) {
  for (const [name, tool] of Object.entries({ ...tools, ...ours })) {
    const verdicts = judge(validator, tool);
    const inUnions = verdicts.filter(({ isInUnion }) => isInUnion);
    const others = verdicts.filter(({ isInUnion }) => !isInUnion);
    const kept = (rule) => [rule, share(verdicts, ({ broken }) => !broken.includes(rule))];
    table[`${validator}: ${name}`] = {
      Right: share(verdicts, isRight),
      'In unions': share(inUnions, isRight),
      Elsewhere: share(others, isRight),
      ...Object.fromEntries(Object.keys(rules).map(kept)),
    };
    for (const { path, broken, messages } of options.misses ? verdicts : []) {
      if (broken.length) console.log(JSON.stringify([validator, name, path, broken, messages]));
    }
  }
}
console.table(table);
console.log(`${share(trials, ({ mistake }) => mistake.isInUnion)} of the mistakes are in unions.`);

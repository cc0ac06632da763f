import { body, checkExact, validationResult, type ValidationChain } from 'express-validator';
import type { Format } from '../spec.js';
import { builderOf } from './dialect.js';

type Step = (chain: ValidationChain) => ValidationChain;

/** The rules of a value, and those of the values in it by their paths. */
interface Native {
  readonly steps: readonly Step[];
  readonly members?: readonly (readonly [path: string, member: Native])[];
}

const FORMATS: Partial<Record<Format, Step>> = {
  email: (chain) => chain.isEmail(),
  url: (chain) => chain.isURL(),
  uuid: (chain) => chain.isUUID(),
  date: (chain) => chain.isDate(),
  datetime: (chain) => chain.isISO8601(),
  ipv4: (chain) => chain.isIP(4),
  lowercase: (chain) => chain.isLowercase(),
};

function add(native: Native, step: Step, message?: string): Native {
  const worded: Step = (chain) => (message ? step(chain).withMessage(message) : step(chain));
  return { ...native, steps: [...native.steps, worded] };
}

/** A value of the wrong type is checked no further. */
const having = (step: Step, message?: string) =>
  add(add({ steps: [] }, step, message), (chain) => chain.bail());

/** A member is checked only where its parent is there to hold it. */
function chainsOf({ members = [] }: Native, parent = ''): ValidationChain[] {
  return members.flatMap(([key, member]) => {
    const path = parent ? `${parent}${key.startsWith('[') ? '' : '.'}${key}` : key;
    const start = parent && key !== '*' ? body(path).if(body(parent).isObject()) : body(path);
    return [member.steps.reduce((chain, step) => step(chain), start), ...chainsOf(member, path)];
  });
}

export const expressValidator = builderOf<Native>({
  types: {
    string: ({ message }) => having((chain) => chain.isString(), message),
    number: () => having((chain) => chain.isFloat()),
    boolean: () => having((chain) => chain.isBoolean({ strict: true })),
    literal: ({ value }) => having((chain) => chain.equals(String(value))),
    enum: ({ values, message }) => having((chain) => chain.isIn(values), message),
    array: ({ item }, { build }) => ({
      ...having((chain) => chain.isArray()),
      members: [['*', build(item)]],
    }),
    object({ fields }, context) {
      const members = Object.entries(context.fields(fields));
      // A path cannot hold brackets in a key, and `checkExact` does not look inside a known field.
      if (members.some(([key, member]) => key.includes('[') || (context.strict && member.members)))
        return undefined;
      return {
        ...having((chain) => chain.isObject()),
        members: members.map(([key, member]) => [key.includes('.') ? `["${key}"]` : key, member]),
      };
    },
    optional: ({ inner }, { build }) => add(build(inner), (chain) => chain.optional()),
    nullable: ({ inner }, { build }) =>
      add(build(inner), (chain) => chain.optional({ values: 'null' })),
  },
  checks: {
    minLength: (native, min, message) => add(native, (chain) => chain.isLength({ min }), message),
    maxLength: (native, max) => add(native, (chain) => chain.isLength({ max })),
    length: (native, min) => add(native, (chain) => chain.isLength({ min, max: min })),
    format: (native, format, message) => FORMATS[format] && add(native, FORMATS[format], message),
    pattern: (native, pattern) => add(native, (chain) => chain.matches(pattern)),
    substring: (native, part) => add(native, (chain) => chain.contains(part)),
    not: (native, value) => add(native, (chain) => chain.not().equals(value)),
    integer: (native) => add(native, (chain) => chain.isInt()),
    min: (native, min) => add(native, (chain) => chain.isFloat({ min })),
    max: (native, max) => add(native, (chain) => chain.isFloat({ max })),
    above: (native, gt) => add(native, (chain) => chain.isFloat({ gt })),
    below: (native, lt) => add(native, (chain) => chain.isFloat({ lt })),
    multipleOf: (native, divisor) => add(native, (chain) => chain.isDivisibleBy(divisor)),
    minItems: (native, min) => add(native, (chain) => chain.isArray({ min })),
    maxItems: (native, max) => add(native, (chain) => chain.isArray({ max })),
    custom: (native, _, message) =>
      native.members ? undefined : add(native, (chain) => chain.custom(() => false), message),
  },
  finish(root, { strict }) {
    if (!root.members) return undefined;
    const chains = chainsOf(root);
    async function validate(input: unknown) {
      const request = { body: input };
      for (const chain of strict ? [checkExact(chains)] : chains) await chain.run(request);
      return validationResult(request);
    }
    return { validate };
  },
});

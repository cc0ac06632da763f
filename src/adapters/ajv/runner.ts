import type { Fields } from '../../model/guards.js';
import type { Outline } from '../../model/outline.js';
import { guessSegment } from '../../model/path.js';
import type { Fault } from '../json-schema/errors.js';
import { toFindings } from '../json-schema/findings.js';
import { needsAsync, type Outcome, type Runner } from '../shared/runner.js';
import { ajvAdapter } from './adapter.js';
import { readFaults } from './errors.js';
import { originFinder } from './error-origins.js';
import { withFixedWords } from './messages.js';
import { ajvOutline } from './outline.js';
import { ajvFollower } from './ref-targets.js';
import { nestBySchema } from './unions-by-schema.js';

type Validate = Fields & ((data: unknown, context: object) => unknown);

/** Ajv writes a coerced value into its parent, so the root needs one to get its own back. */
function contextFor(data: unknown) {
  return {
    instancePath: '',
    parentData: { data },
    parentDataProperty: 'data',
    rootData: data,
    dynamicAnchors: {},
  };
}

function run(validate: Validate, input: unknown): Outcome {
  const context = contextFor(input);
  return validate(input, context)
    ? { success: true, data: context.parentData.data }
    : { success: false, failure: validate.errors };
}

async function runAsync(validate: Validate, input: unknown): Promise<Outcome> {
  try {
    return { success: true, data: await validate(input, contextFor(input)) };
  } catch (failure) {
    if (!ajvAdapter.extract(failure)) throw failure;
    return { success: false, failure };
  }
}

/** The error for a wrong tag of a JSON Type Definition does not list the right ones. */
function withMapping(fault: Fault, outline: Outline): Fault {
  if (fault.keyword !== 'discriminator') return fault;
  const schema = outline(fault.keys.map(guessSegment)).schemas.find(({ mapping }) => mapping);
  return schema ? { ...fault, schema } : fault;
}

/** Reads the errors of one function with the help of its schema. */
function adapterFor(validate: Validate, outline: Outline): typeof ajvAdapter {
  const root = validate.schema;
  const follow = ajvFollower(validate);
  const searchable = { root, follow, findOrigins: originFinder(root, follow) };
  return {
    ...ajvAdapter,
    convert(errors, { input }) {
      const faults = readFaults(errors, outline).map((fault) =>
        withFixedWords(withMapping(fault, outline), outline),
      );
      return toFindings(nestBySchema(faults, searchable), input, follow);
    },
  };
}

export const ajvRunner: Runner = (schema) => {
  const outline = ajvOutline(schema);
  if (!outline) return undefined;
  const validate = schema as Validate;
  const adapter = adapterFor(validate, outline);
  const runSync = (input: unknown) => run(validate, input);
  return validate.$async
    ? { adapter, outline, run: needsAsync, runAsync: (input) => runAsync(validate, input) }
    : { adapter, outline, run: runSync, runAsync: runSync };
};

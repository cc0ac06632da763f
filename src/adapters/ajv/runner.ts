import type { Fields } from '../../model/guards.js';
import { toFindings } from '../json-schema/findings.js';
import { needsAsync, type Outcome, type Runner } from '../shared/runner.js';
import { ajvAdapter } from './adapter.js';
import { readFaults } from './errors.js';
import { sourceFinder, type SourceFinder } from './error-origins.js';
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

export const ajvRunner: Runner = (schema) => {
  const outline = ajvOutline(schema);
  if (!outline) return undefined;
  const validate = schema as Validate;
  let findSources: SourceFinder | undefined;
  const adapter: typeof ajvAdapter = {
    ...ajvAdapter,
    convert(errors, { input }) {
      findSources ??= sourceFinder(ajvFollower(validate));
      return toFindings(nestBySchema(readFaults(errors), validate.schema, findSources), input);
    },
  };
  const runSync = (input: unknown) => run(validate, input);
  return validate.$async
    ? { adapter, outline, run: needsAsync, runAsync: (input) => runAsync(validate, input) }
    : { adapter, outline, run: runSync, runAsync: runSync };
};

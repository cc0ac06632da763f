import { attempt } from '../../model/attempt.js';
import { fieldsOf, type Fields } from '../../model/guards.js';
import type { Outline, Outliner } from '../../model/outline.js';
import { jsonSchemaOutline } from '../json-schema/outline.js';
import { callMethod, hasMethod } from '../shared/runner.js';

// A rule that JSON Schema cannot express must not stop the conversion.
const CONVERSION = {
  target: 'draft-2020-12',
  libraryOptions: {
    unrepresentable: 'any', // Zod
    errorMode: 'ignore', // Valibot
    fallback: ({ base }: Fields) => base, // ArkType
  },
};

/** Outlines any Standard JSON Schema. It is converted when the outline is first asked. */
export const standardOutline: Outliner = (schema) => {
  const { jsonSchema } = fieldsOf(schema['~standard']);
  if (!hasMethod(jsonSchema, 'input')) return undefined;
  let outline: Outline | undefined;
  return (path) => {
    outline ??= jsonSchemaOutline(attempt(() => callMethod(jsonSchema, 'input', CONVERSION)));
    return outline(path);
  };
};

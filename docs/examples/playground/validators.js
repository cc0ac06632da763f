import { safeParse, toIssues } from 'plainfault';

/** The name of each validator, by its file in validators/. */
export const VALIDATORS = {
  zod: 'Zod 4',
  zod3: 'Zod 3',
  valibot: 'Valibot',
  arktype: 'ArkType',
  yup: 'Yup',
  joi: 'Joi',
  ajv: 'Ajv',
  typebox: 'TypeBox',
  effect: 'Effect',
  superstruct: 'Superstruct',
  'class-validator': 'class-validator',
};

/** Where a validator cannot check what the others do. */
export const CAVEATS = {
  yup: 'Yup converts between text and numbers, and takes empty text as missing.',
  joi: 'Joi converts text to numbers, and refuses empty text.',
  typebox:
    'JSON Schema cannot compare two fields, so unequal passwords and dates in the wrong order pass.',
  effect: 'Effect compares the passwords and the dates only once every field is right.',
};

/** Loads a validator's checkout schema: its source text, and a function from input to issues. */
export async function loadValidator(id) {
  const [{ schema, validate }, response] = await Promise.all([
    import(`./validators/${id}.js`),
    fetch(`validators/${id}.js`),
  ]);
  return {
    source: (await response.text()).trim(),
    // class-validator has classes instead of schemas, so its errors are read as a source.
    issuesOf: (input, options) =>
      schema
        ? (safeParse(schema, input, options).issues ?? [])
        : toIssues(validate(input), { ...options, input }),
  };
}

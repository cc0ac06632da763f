import Ajv from 'ajv';
import addFormats from 'ajv-formats';

export const schema = addFormats(new Ajv({ allErrors: true })).compile({
  type: 'object',
  properties: {
    name: { type: 'string', minLength: 3 },
    email: { type: 'string', format: 'email' },
    password: { type: 'string', minLength: 12 },
    age: { type: 'integer', minimum: 18 },
    plan: { enum: ['free', 'pro', 'team'] },
    terms: { const: true },
  },
  required: ['name', 'email', 'password', 'age', 'plan', 'terms'],
  additionalProperties: false,
});

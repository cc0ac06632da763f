import Ajv from 'ajv';
import addFormats from 'ajv-formats';

const object = (required, optional) => ({
  type: 'object',
  properties: { ...required, ...optional },
  required: Object.keys(required),
  additionalProperties: false,
});

export const schema = addFormats(new Ajv({ allErrors: true, $data: true })).compile(
  object(
    {
      name: { type: 'string' },
      email: { type: 'string', format: 'email' },
      country: { enum: ['DE', 'FR', 'SA', 'US'] },
      postcode: { type: 'string', pattern: '^[0-9]{5}$' },
      items: {
        type: 'array',
        items: object({ product: { type: 'string' }, qty: { type: 'integer', minimum: 1 } }),
      },
      artwork: { type: 'string' },
      delivery: { enum: ['standard', 'express'] },
      days: { type: 'array', items: { enum: ['mon', 'tue', 'wed', 'thu', 'fri'] }, minItems: 2 },
      from: { type: 'string', format: 'date' },
      until: { type: 'string', format: 'date', formatMinimum: { $data: '1/from' } },
      password: { type: 'string', minLength: 12 },
      confirm: { const: { $data: '1/password' } },
      terms: { const: true },
    },
    {
      company: { type: 'string', minLength: 2 },
      website: { type: 'string', format: 'uri' },
    },
  ),
);

import Type from 'typebox';
import { Compile } from 'typebox/compile';

const exact = { additionalProperties: false };

// JSON Schema cannot compare two fields, so the dates and the passwords are checked one by one.
const fields = {
  name: Type.String(),
  // The format `email` would take an address with no ending, such as alex@example.
  email: Type.String({ pattern: '^[^\\s@]+@[^\\s@]+\\.[^\\s@]+$' }),
  company: Type.Optional(Type.String({ minLength: 2 })),
  website: Type.Optional(Type.String({ format: 'uri' })),
  country: Type.Enum(['DE', 'FR', 'SA', 'US']),
  postcode: Type.String({ pattern: '^[0-9]{5}$' }),
  items: Type.Array(
    Type.Object({ product: Type.String(), qty: Type.Integer({ minimum: 1 }) }, exact),
  ),
  artwork: Type.String(),
  delivery: Type.Enum(['standard', 'express']),
  days: Type.Array(Type.Enum(['mon', 'tue', 'wed', 'thu', 'fri']), { minItems: 2 }),
  from: Type.String({ format: 'date' }),
  until: Type.String({ format: 'date' }),
  password: Type.String({ minLength: 12 }),
  confirm: Type.String(),
  terms: Type.Literal(true),
};

export const schema = Compile(Type.Object(fields, exact));

import Type from 'typebox';
import { Compile } from 'typebox/compile';

const fields = {
  name: Type.String({ minLength: 3 }),
  email: Type.String({ format: 'email' }),
  password: Type.String({ minLength: 12 }),
  age: Type.Integer({ minimum: 18 }),
  plan: Type.Enum(['free', 'pro', 'team']),
  terms: Type.Literal(true),
};

export const schema = Compile(Type.Object(fields, { additionalProperties: false }));

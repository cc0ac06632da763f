import Joi from 'joi';

export const schema = Joi.object({
  name: Joi.string().required().min(3),
  email: Joi.string().required().email({ tlds: false }),
  password: Joi.string().required().min(12),
  age: Joi.number().required().integer().min(18),
  plan: Joi.valid('free', 'pro', 'team').required(),
  terms: Joi.valid(true).required(),
});

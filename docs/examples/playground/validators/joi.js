import Joi from 'joi';

export const schema = Joi.object({
  name: Joi.string(),
  email: Joi.string().email({ tlds: false }),
  company: Joi.string().min(2).optional(),
  website: Joi.string().uri().optional(),
  country: Joi.valid('DE', 'FR', 'SA', 'US'),
  postcode: Joi.string().pattern(/^\d{5}$/),
  items: Joi.array().items(
    Joi.object({ product: Joi.string(), qty: Joi.number().integer().min(1) }),
  ),
  artwork: Joi.string(),
  delivery: Joi.valid('standard', 'express'),
  days: Joi.array()
    .items(Joi.valid('mon', 'tue', 'wed', 'thu', 'fri'))
    .min(2),
  from: Joi.date(),
  until: Joi.date().min(Joi.ref('from')),
  password: Joi.string().min(12),
  confirm: Joi.valid(Joi.ref('password')),
  terms: Joi.valid(true),
}).prefs({ presence: 'required' });

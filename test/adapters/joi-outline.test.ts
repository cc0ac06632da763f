import Joi from 'joi';
import { expect, test } from 'vitest';
import { joiOutline } from '../../src/adapters/joi/outline.js';

const text = Joi.string();
const schema = Joi.object({
  name: text
    .label('Full name')
    .example('Ada')
    .required()
    .messages({ 'any.required': 'Give a name' }),
  size: Joi.alternatives(Joi.number(), Joi.valid('auto')).required(),
  kids: Joi.array().items(Joi.link('#person')),
  pair: Joi.array().ordered(text, Joi.boolean()),
  env: Joi.object().pattern(/^[A-Z]+$/, text),
  pay: Joi.when('name', { is: 'x', then: Joi.object({ card: text }) }),
  db: Joi.object({ host: text, port: Joi.number().optional() }).prefs({ presence: 'required' }),
}).id('person');

test.each<[(string | number)[], object]>([
  [
    ['name'],
    {
      kinds: ['string'],
      isOptional: false,
      title: 'Full name',
      examples: ['Ada'],
      message: 'Give a name',
    },
  ],
  [['size'], { kinds: ['number', 'string'], isOptional: false }],
  [['kids', 0, 'kids', 3, 'name'], { title: 'Full name' }],
  [['pair', 1], { kinds: ['boolean'] }],
  [['env', 'HOME'], { kinds: ['string'] }],
  [['env', 'home'], { schemas: [] }],
  [['pay'], { keys: ['card'], isOptional: true }],
  [['db', 'host'], { isOptional: false }],
  [['db', 'port'], { isOptional: true }],
])('outlines %j', (path, field) => {
  expect(joiOutline(schema as never)?.(path)).toMatchObject(field);
});

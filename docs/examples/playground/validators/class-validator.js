import * as c from 'class-validator';

class Item {}
class Order {}

// Plain JavaScript has no decorator syntax, so the decorators are applied by hand.
function decorate({ prototype }, fields) {
  for (const [key, decorators] of Object.entries(fields)) {
    for (const decorator of decorators) decorator(prototype, key);
  }
}

const against = (other, holds, message) =>
  c.ValidateBy(
    { name: other, validator: { validate: (value, { object }) => holds(object[other], value) } },
    { message },
  );

decorate(Item, { product: [c.IsString()], qty: [c.IsInt(), c.Min(1)] });
decorate(Order, {
  name: [c.IsString()],
  email: [c.IsEmail()],
  company: [c.IsOptional(), c.MinLength(2)],
  website: [c.IsOptional(), c.IsUrl({ require_protocol: true })],
  country: [c.IsIn(['DE', 'FR', 'SA', 'US'])],
  postcode: [c.Matches(/^\d{5}$/)],
  items: [c.IsArray(), c.ValidateNested()],
  artwork: [c.IsString()],
  delivery: [c.IsIn(['standard', 'express'])],
  days: [c.IsIn(['mon', 'tue', 'wed', 'thu', 'fri'], { each: true }), c.ArrayMinSize(2)],
  from: [c.IsDateString()],
  until: [c.IsDateString(), against('from', (a, b) => !(b < a), 'too early')],
  password: [c.MinLength(12)],
  confirm: [c.IsString(), against('password', (a, b) => a === b, 'mismatch')],
  terms: [c.Equals(true)],
});

export function validate(input) {
  const order = Object.assign(new Order(), input);
  if (Array.isArray(order.items))
    order.items = order.items.map((item) => Object.assign(new Item(), item));
  return c.validateSync(order, { whitelist: true, forbidNonWhitelisted: true });
}

import { Equals, IsEmail, IsIn, IsInt, Min, MinLength, validateSync } from 'class-validator';

class SignUp {}

// Plain JavaScript has no decorator syntax, so these are applied by hand.
MinLength(3)(SignUp.prototype, 'name');
IsEmail()(SignUp.prototype, 'email');
MinLength(12)(SignUp.prototype, 'password');
IsInt()(SignUp.prototype, 'age');
Min(18)(SignUp.prototype, 'age');
IsIn(['free', 'pro', 'team'])(SignUp.prototype, 'plan');
Equals(true)(SignUp.prototype, 'terms');

export const validate = (input) =>
  validateSync(Object.assign(new SignUp(), input), { whitelist: true, forbidNonWhitelisted: true });

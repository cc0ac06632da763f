import * as yup from 'yup';

export const schema = yup
  .object({
    name: yup.string().required().min(3),
    email: yup.string().required().email(),
    password: yup.string().required().min(12),
    age: yup.number().required().integer().min(18),
    plan: yup.string().required().oneOf(['free', 'pro', 'team']),
    terms: yup.boolean().required().oneOf([true]),
  })
  .exact();

import * as yup from 'yup';

export const schema = yup
  .object({
    name: yup.string().required(),
    // `email()` would take an address with no ending, such as alex@example.
    email: yup
      .string()
      .required()
      .matches(/^[^\s@]+@[^\s@]+\.[^\s@]+$/),
    company: yup.string().min(2),
    website: yup.string().url(),
    country: yup.string().required().oneOf(['DE', 'FR', 'SA', 'US']),
    postcode: yup
      .string()
      .required()
      .matches(/^\d{5}$/),
    items: yup
      .array(
        yup
          .object({
            product: yup.string().required(),
            qty: yup.number().required().integer().min(1),
          })
          .exact(),
      )
      .required(),
    artwork: yup.string().required(),
    delivery: yup.string().required().oneOf(['standard', 'express']),
    days: yup
      .array(yup.string().oneOf(['mon', 'tue', 'wed', 'thu', 'fri']))
      .required()
      .min(2),
    from: yup.date().required(),
    until: yup.date().required().min(yup.ref('from')),
    password: yup.string().required().min(12),
    confirm: yup
      .string()
      .required()
      .oneOf([yup.ref('password')]),
    terms: yup.boolean().required().oneOf([true]),
  })
  .exact();

import { hookFormResolver, setHookFormErrors } from 'plainfault/zod';
import { createRoot } from 'react-dom/client';
import { FormProvider, get, useFieldArray, useForm, useFormContext } from 'react-hook-form';
import { locale, send, wording } from './checkout/page.js';
import { checkout } from './checkout/schema.js';
import { COUNTRIES, DAYS, wordsIn } from './checkout/words.js';

const words = wordsIn(locale.tag);
const resolver = hookFormResolver(checkout, { ...wording, omitEmpty: true });
const defaultValues = {
  items: [
    { product: '', qty: '' },
    { product: '', qty: '' },
  ],
};

/** The props of a field's controls, and its error. */
function useField(name, deps) {
  const { register, formState } = useFormContext();
  const { message } = get(formState.errors, name) ?? {};
  const id = `${name}-error`;
  return [
    { ...register(name, { deps }), 'aria-invalid': !!message, 'aria-describedby': message && id },
    message && (
      <div id={id} className="plainfault-error">
        {message}
      </div>
    ),
  ];
}

function Field({ name, as: Control = 'input', deps, optional, className, ...rest }) {
  const [props, error] = useField(name, deps);
  return (
    <div className={className}>
      <label htmlFor={name}>
        {words[name.split('.').at(-1)]} {optional && <small>{words.optional}</small>}
      </label>
      <Control id={name} {...props} {...rest} />
      {error}
    </div>
  );
}

function Group({ name, type, values }) {
  const [props, error] = useField(name);
  return (
    <fieldset className="wide">
      <legend>{words[name]}</legend>
      {values.map((value) => (
        <label key={value} className="choice">
          <input type={type} value={value} {...props} />
          {words[value]}
        </label>
      ))}
      {error}
    </fieldset>
  );
}

function Checkbox({ name }) {
  const [props, error] = useField(name);
  return (
    <div className="wide">
      <label className="choice">
        <input type="checkbox" {...props} />
        {words[name]}
      </label>
      {error}
    </div>
  );
}

function Checkout() {
  const form = useForm({ resolver, defaultValues });
  const { fields } = useFieldArray({ control: form.control, name: 'items' });
  const { errors, isSubmitSuccessful } = form.formState;
  const formError = errors.root ?? errors.form;
  const onSubmit = form.handleSubmit(async (order) => {
    const refusal = await send(order);
    if (refusal) setHookFormErrors(form, refusal, wording);
  });

  return (
    <FormProvider {...form}>
      <form id="checkout" lang={locale.tag} dir={locale.dir} noValidate onSubmit={onSubmit}>
        {formError && (
          <p className="plainfault-summary" role="alert">
            {formError.message}
          </p>
        )}
        <Field name="name" dir="auto" />
        <Field name="email" inputMode="email" dir="ltr" />
        <Field name="company" dir="auto" optional />
        <Field name="website" inputMode="url" dir="ltr" optional />
        <Field name="country" as="select">
          <option value="" />
          {COUNTRIES.map((code) => (
            <option key={code} value={code}>
              {words[code]}
            </option>
          ))}
        </Field>
        <Field name="postcode" inputMode="numeric" dir="ltr" />
        {fields.map(({ id }, row) => [
          <Field key={`${id}-product`} name={`items.${row}.product`} dir="auto" />,
          <Field key={`${id}-qty`} name={`items.${row}.qty`} type="number" />,
        ])}
        <Field name="artwork" type="file" className="wide" />
        <Group name="delivery" type="radio" values={['standard', 'express']} />
        <Group name="days" type="checkbox" values={DAYS} />
        <Field name="from" type="date" deps="until" />
        <Field name="until" type="date" />
        <Field name="password" type="password" autoComplete="new-password" deps="confirm" />
        <Field name="confirm" type="password" autoComplete="new-password" />
        <Checkbox name="terms" />
        <button className="wide">{words.send}</button>
      </form>
      <output>{isSubmitSuccessful && 'Ordered'}</output>
    </FormProvider>
  );
}

createRoot(document.getElementById('app')).render(<Checkout />);

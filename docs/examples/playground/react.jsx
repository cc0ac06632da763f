import { hookFormResolver, setHookFormErrors } from 'plainfault/zod';
import { createContext, use, useEffect, useEffectEvent, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { FormProvider, get, useForm, useFormContext } from 'react-hook-form';
import { onLanguage, send } from './checkout/page.js';
import { checkout } from './checkout/schema.js';
import { COUNTRIES, DAYS } from './checkout/words.js';

const Words = createContext();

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
  const words = use(Words);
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
  const words = use(Words);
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
  const words = use(Words);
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

function Checkout({ words, wording }) {
  const form = useForm({ resolver: hookFormResolver(checkout, { ...wording, omitEmpty: true }) });
  const { errors, isSubmitted, isSubmitting } = form.formState;
  const formError = errors.root ?? errors.form;

  const [answer, setAnswer] = useState();
  const onSubmit = form.handleSubmit(
    async (_, event) => setAnswer(await send(event.target)),
    () => setAnswer(undefined),
  );

  // React Hook Form keeps each message as text, so a new language needs new errors.
  const showErrors = useEffectEvent(async () => {
    if (isSubmitted) await form.trigger();
    if (answer) setHookFormErrors(form, answer.issues(), wording);
  });
  useEffect(() => void showErrors(), [answer, wording]);

  const { tag, dir = 'ltr' } = wording.locale;
  return (
    <FormProvider {...form}>
      <form id="checkout" lang={tag} dir={dir} hidden={answer?.ok} noValidate onSubmit={onSubmit}>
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
        {[0, 1].map((row) => [
          <Field key={`${row}-product`} name={`items.${row}.product`} dir="auto" />,
          <Field key={`${row}-qty`} name={`items.${row}.qty`} type="number" />,
        ])}
        <Field name="artwork" type="file" className="wide" />
        <Group name="delivery" type="radio" values={['standard', 'express']} />
        <Group name="days" type="checkbox" values={DAYS} />
        <Field name="from" type="date" deps="until" />
        <Field name="until" type="date" />
        <Field name="password" type="password" autoComplete="new-password" deps="confirm" />
        <Field name="confirm" type="password" autoComplete="new-password" />
        <Checkbox name="terms" />
        <button className="wide" disabled={isSubmitting}>
          {words.send}
        </button>
      </form>
      <output dir="auto">{answer?.ok && words.ordered}</output>
    </FormProvider>
  );
}

const root = createRoot(document.getElementById('app'));
onLanguage((words, wording) =>
  root.render(
    <Words value={words}>
      <Checkout words={words} wording={wording} />
    </Words>,
  ),
);

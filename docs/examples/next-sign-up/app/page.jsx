'use client';

import { useLocale, useTranslations } from 'next-intl';
import { unstable_rethrow } from 'next/navigation';
import { useEffect, useEffectEvent, useState, useTransition } from 'react';
import { useForm } from 'react-hook-form';
import { signUp } from './actions.js';

// The schema, its messages and the languages are not part of the first load.
const loadChecks = () => import('./checks.js').catch(() => undefined);

function Field({ form, name, ...attributes }) {
  const t = useTranslations('fields');
  const error = form.formState.errors[name];
  return (
    <>
      <label htmlFor={name}>{t(name)}</label>
      <input
        id={name}
        aria-invalid={!!error}
        aria-describedby={error && `${name}-error`}
        {...attributes}
        {...form.register(name)}
      />
      {error && (
        <p id={`${name}-error`} className="error">
          {error.message}
        </p>
      )}
    </>
  );
}

export default function SignUp() {
  const [t, language] = [useTranslations(), useLocale()];
  const checks = async () => (await loadChecks())?.checksFor(language, t);
  useEffect(() => void loadChecks(), []);

  // Without its checks, the form sends nothing and says so.
  const unchecked = {
    values: {},
    errors: { form: { type: 'offline', message: t('errors.offline') } },
  };
  const form = useForm({
    resolver: async (...args) => (await checks())?.resolver(...args) ?? unchecked,
  });
  const { errors, isSubmitted, isSubmitting } = form.formState;

  const [answer, setAnswer] = useState();
  const [isPending, startTransition] = useTransition();
  async function send(data) {
    const sent = form.getValues();
    try {
      setAnswer({ ...(await signUp(data)), sent });
    } catch (error) {
      unstable_rethrow(error); // A redirect is no failure.
      setAnswer({ hasFailed: true });
    }
  }
  const onSubmit = form.handleSubmit(
    (data) => startTransition(() => send(data)),
    () => setAnswer(undefined),
  );

  // React Hook Form keeps each message as text, so a new language needs new errors.
  const showErrors = useEffectEvent(async () => {
    if (isSubmitted) await form.trigger();
    if (answer?.error) (await checks()).showRefusal(form, answer);
    if (answer?.hasFailed) form.setError('root', { message: t('errors.failed') });
  });
  useEffect(() => void showErrors(), [answer, language]);

  // Until React runs, the browser would submit by itself, with the password in the address.
  const [isReady, setReady] = useState(false);
  useEffect(() => setReady(true), []);

  const formError = errors.root ?? errors.form;
  return (
    <form onSubmit={onSubmit} noValidate>
      <h1>{t('title')}</h1>
      {formError && (
        <p role="alert" className="error">
          {formError.message}
        </p>
      )}
      <Field form={form} name="name" autoComplete="name" />
      <Field form={form} name="email" type="email" />
      <Field form={form} name="password" type="password" autoComplete="new-password" />
      <Field form={form} name="age" inputMode="numeric" />
      <button disabled={!isReady || isSubmitting || isPending}>{t('send')}</button>
    </form>
  );
}

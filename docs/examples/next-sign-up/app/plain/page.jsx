// The other way to build a form: with no form library, and so that it works without JavaScript.
'use client';

import { useLocale, useTranslations } from 'next-intl';
import { unstable_rethrow } from 'next/navigation';
import { useActionState, useEffect, useEffectEvent, useRef, useState, useTransition } from 'react';
import { signUp } from './actions.js';
import { MAX_PHOTO_BYTES } from './photo.js';

function Field({ label, name, error, ...attributes }) {
  return (
    <>
      <label htmlFor={name}>{label}</label>
      <input
        id={name}
        name={name}
        aria-invalid={!!error}
        aria-describedby={error && `${name}-error`}
        autoFocus={!!error}
        {...attributes}
      />
      {error && (
        <p id={`${name}-error`} className="error">
          {error}
        </p>
      )}
    </>
  );
}

export default function SignUp() {
  const [t, language] = [useTranslations(), useLocale()];
  const form = useRef();
  // `action` serves a browser without JavaScript, and `posted` is its answer.
  const [posted, action] = useActionState(signUp, null);
  const [answer, setAnswer] = useState();
  const [isPending, startTransition] = useTransition();
  const state = answer ?? posted;

  // An answer says nothing of a field that was edited after the form was sent.
  const [edited, setEdited] = useState({});
  const onChange = ({ target }) => setEdited({ ...edited, [target.name]: true });
  const field = (name) => ({
    name,
    error: edited[name] ? undefined : state?.fieldErrors?.[name]?.[0],
  });
  useEffect(() => form.current.querySelector('[aria-invalid="true"]')?.focus(), [answer]);

  const megabytes = MAX_PHOTO_BYTES / 1_000_000;
  function send(button) {
    const data = new FormData(form.current, button);
    setEdited({});
    // Next refuses a very large request before the schema sees it.
    if (data.get('photo').size > MAX_PHOTO_BYTES)
      return setAnswer({ fieldErrors: { photo: [t('errors.photo', { megabytes })] } });
    setAnswer({});
    startTransition(async () => {
      try {
        setAnswer(await signUp(null, data));
      } catch (error) {
        unstable_rethrow(error); // A redirect is no failure.
        setAnswer({ hasFailed: true });
      }
    });
  }

  // Left to `action`, React would empty the form, and a failed request would replace the page.
  function onSubmit(event) {
    event.preventDefault();
    send(event.nativeEvent.submitter);
  }

  // The server words the errors, so a new language needs a new check.
  const wordAgain = useEffectEvent(() => answer?.fieldErrors && send());
  useEffect(() => void wordAgain(), [language]);

  return (
    <form ref={form} action={action} onSubmit={onSubmit} onChange={onChange} noValidate>
      <h1>{t('title')}</h1>
      {(state?.hasFailed ? [t('errors.failed')] : state?.formErrors)?.map((message) => (
        <p key={message} role="alert" className="error">
          {message}
        </p>
      ))}
      {posted && !answer && <p>{t('again')}</p>}
      <Field
        {...field('user.email')}
        label={t('fields.email')}
        type="email"
        defaultValue={posted?.values?.['user.email']}
      />
      <Field
        {...field('password')}
        label={t('fields.password')}
        type="password"
        autoComplete="new-password"
      />
      <Field {...field('photo')} label={t('fields.photo', { megabytes })} type="file" />
      <Field
        {...field('terms')}
        label={t('fields.terms')}
        type="checkbox"
        value="yes"
        defaultChecked={!!posted?.values?.terms}
      />
      <button name="intent" value="create" disabled={isPending}>
        {t('send')}
      </button>
    </form>
  );
}

'use server';

import { getLocale, getTranslations } from 'next-intl/server';
import { redirect } from 'next/navigation';
import { createIssue, ValidationError } from 'plainfault';
import { formAction } from 'plainfault/action';
import { de } from 'plainfault/locales/de';
import * as z from 'zod';
import { MAX_PHOTO_BYTES } from './photo.js';

const schema = z.strictObject({
  user: z.object({ email: z.email() }),
  password: z.string().min(12),
  photo: z.file().mime('image/png').max(MAX_PHOTO_BYTES).optional(),
  terms: z.literal('yes'),
  // The button sends this. Without it, the form is only checked.
  intent: z.literal('create').optional(),
});

export const signUp = formAction(
  schema,
  async ({ user, intent }) => {
    if (user.email === 'taken@example.com') {
      const message = (await getTranslations())('errors.email.taken');
      throw new ValidationError([createIssue({ path: 'user.email', message })]);
    }
    if (intent === 'create') redirect('/welcome');
  },
  async () => ({
    locale: (await getLocale()) === 'de' ? de : undefined,
    omitEmpty: true,
    // A server cannot see the controls, whose kind chooses the message.
    controls: {
      'user.email': { kind: 'text' },
      password: { kind: 'text' },
      terms: { kind: 'checkbox' },
    },
  }),
);

'use server';

import { cookies } from 'next/headers';
import { redirect } from 'next/navigation';
import { createIssue, ValidationError, withValidation } from 'plainfault/zod';
import { schema } from './schema.js';

// The server sends codes and keys. The page words them, so they follow a change of language.
export const signUp = withValidation(schema, ({ email }) => {
  if (email === 'taken@example.com')
    throw new ValidationError([createIssue({ path: 'email', message: 'errors.email.taken' })]);
  redirect('/welcome');
});

export async function chooseLanguage(formData) {
  (await cookies()).set('language', formData.get('language'));
}

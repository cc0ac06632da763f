import { formatPath } from '../../../model/path.js';
import type { Secrets } from '../../../model/secrets.js';
import type { Fields } from './fields.js';

/** The caller's secrets, and every password input, whatever its name. */
export function formSecrets(fields: Fields, secrets: Secrets = []): Secrets {
  const passwords = [...fields.values()].filter(
    ({ controls, fieldset }) => !fieldset && controls.some(({ type }) => type === 'password'),
  );
  return [...secrets, ...passwords.map(({ path }) => formatPath(path))];
}

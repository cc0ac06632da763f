import { isString } from '../../../model/guards.js';
import { maskUrlCredentials, secretScope, type Secrets } from '../../../model/secrets.js';
import type { Input } from '../form-data/parse-form-data.js';

/** A shorter value, such as a checkbox's `on`, may equal a secret by chance. */
const MIN_COPY_LENGTH = 6;

function holdsCredentials(value: string): boolean {
  // The `@` of a profile address (`example.com/@name`) ends no password.
  const text = value.replaceAll('/@', '/');
  return maskUrlCredentials(text) !== text;
}

/** What was typed, by input name, less files and secrets. */
export function typedValues(
  inputs: readonly Input[],
  secrets: Secrets | undefined,
): Record<string, string | string[]> {
  const isSecret = secretScope(secrets);
  // A server cannot see `type="password"`, so a `confirm` field is known by its value alone.
  const secretValues = new Set(
    inputs.flatMap(({ path, values }) => (isSecret(path) ? values : [])),
  );
  const isCopy = (value: string) => value.length >= MIN_COPY_LENGTH && secretValues.has(value);

  return Object.fromEntries(
    inputs.flatMap(({ name, path, values, isList }) => {
      const texts = values.filter(isString);
      const [first] = texts;
      if (
        first === undefined ||
        isSecret(path) ||
        texts.some(isCopy) ||
        texts.some(holdsCredentials)
      )
        return [];
      return [[name, isList || texts.length > 1 ? texts : first]];
    }),
  );
}

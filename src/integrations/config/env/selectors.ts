import { isString } from '../../../model/guards.js';
import { patternScope } from '../../../model/pattern.js';
import { maskUrlCredentials, secretScope, type Secrets } from '../../../model/secrets.js';
import { inlineSecretAt } from '../shared/secrets.js';
import type { Variable } from './environment.js';

export type Selector = (variable: Variable) => boolean;

export function namesOf({ name, aliases }: Variable): string[] {
  return [name, ...aliases];
}

/** Selects variables by field path, by name, by `PREFIX_*` or by a RegExp on the name. */
export function selector(members: readonly (string | RegExp)[]): Selector {
  const inFields = patternScope(members.filter(isString));
  const fits = (name: string, member: string | RegExp) => {
    if (!isString(member)) return name.search(member) >= 0;
    return member.endsWith('*') ? name.startsWith(member.slice(0, -1)) : name === member;
  };
  return (variable) =>
    inFields(variable.path) || members.some((member) => fits(variable.name, member));
}

/** A variable is a secret when its field, its name or an alias says so, or its text holds one. */
export function secretSelector(secrets: Secrets = []): Selector {
  const isSecret = secretScope(secrets);
  const isListed = selector(secrets);
  const holdsSecret = (value: unknown) =>
    isString(value) && inlineSecretAt(maskUrlCredentials(value), isSecret) !== undefined;
  return (variable) =>
    isSecret(variable.path) ||
    holdsSecret(variable.value) ||
    namesOf(variable).some((name) => isSecret([name]) || isListed({ ...variable, name }));
}

export function revealSelector(reveal: boolean | readonly string[] = false): Selector {
  return typeof reveal === 'boolean' ? () => reveal : selector(reveal);
}

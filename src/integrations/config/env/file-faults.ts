import { isString } from '../../../model/guards.js';
import { showName } from './environment.js';
import type { Row, Survey } from './rows.js';

/** In a list of options or a URL, `PORT=` follows one of these, and is no lost line. */
const SEPARATOR = /[ ;&?,_-]/;

/** The variable whose value has swallowed another's line. Node drops a bare carriage return. */
function hostOf(name: string, { variables, values }: Survey): string | undefined {
  const assignment = `${name}=`;
  const isGlued = (value: string) => {
    const at = value.indexOf(assignment);
    return at > 0 && !SEPARATOR.test(value.charAt(at - 1));
  };
  const wanted = variables.find(({ value }) => isString(value) && value.includes(assignment));
  return wanted?.name ?? values?.().find(([, value]) => isString(value) && isGlued(value))?.[0];
}

const IN_UTF_16 = 'An env file is in UTF-16, so save it as UTF-8';

/** What about an env file may have kept a variable from being set, for its row of the report. */
export function fileHint({ variable }: Row, read: Survey): string | undefined {
  const host = hostOf(variable.name, read);
  if (host) return `Stands in the value of ${showName(host)}; is a line break missing?`;
  return read.hasUtf16File ? IN_UTF_16 : undefined;
}

/** The same for all missing variables at once, since an error's message may be all that is read. */
export function fileCause(rows: readonly Row[], read: Survey): string | undefined {
  const missing = rows.filter(({ status }) => status === 'missing');
  if (missing.length && read.hasUtf16File) return IN_UTF_16;
  for (const { variable } of missing) {
    const host = hostOf(variable.name, read);
    if (!host) continue;
    const place = `${showName(variable.name)} stands in the value of ${showName(host)}`;
    return `${place}: an env file may lack line breaks, or end its lines with a bare CR, so save it with LF`;
  }
  return undefined;
}

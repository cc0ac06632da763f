import type { Finding } from '../model/finding.js';
import { isList, isObject, isString } from '../model/guards.js';
import {
  LOCATIONS,
  type Issue,
  type IssueCode,
  type IssueLocation,
  type ParamsByCode,
} from '../model/issue.js';
import { misuse } from '../model/misuse.js';
import { isIssueCode, issueCodes, lackingParam } from '../model/params.js';
import { parsePath } from '../model/parse-path.js';
import { toPath, type Path } from '../model/path.js';
import { normalize } from './normalize.js';
import { createPrivacy, keptMessage, safeParams } from './redaction.js';

type ParamsMember<Params> =
  Record<string, never> extends Params ? { readonly params?: Params } : { readonly params: Params };

/** What `createIssue` takes. `params` follows `code`. */
export type IssueInit<Code extends IssueCode = 'check_failed'> = {
  /** Segments, or text in the bracket style. */
  readonly path: Path | string;
  readonly code?: Code;
  /** Your own words. Without them, the catalog words the code. */
  readonly message?: string | undefined;
  readonly in?: IssueLocation | undefined;
} & ParamsMember<ParamsByCode[Code]>;

/**
 * An app's own issue, to mix with those of a validator.
 *
 * @example
 * const taken = createIssue({ path: ['name'], message: 'Is already taken' });
 * toFieldErrors([...toIssues(result), taken]);
 */
export function createIssue<Code extends IssueCode = 'check_failed'>(
  init: IssueInit<Code>,
): Issue<Code> {
  const given: unknown = init;
  if (!isObject(given)) throw misuse('the argument of createIssue', 'an object with a path');
  const { code = 'check_failed', params = {}, message = '', in: location } = given;
  const path = isString(given.path) ? parsePath(given.path) : given.path;
  if (!isList(path)) throw misuse('path', 'an array of keys and indices, or a path as text');
  if (!isIssueCode(code)) throw misuse('code', `one of ${issueCodes.join(', ')}`);
  if (!isString(message)) throw misuse('message', 'a string');
  if (!isObject(params) || isList(params)) throw misuse('params', 'an object');
  if (location !== undefined && !LOCATIONS.some((known) => known === location)) {
    throw misuse('in', `one of ${LOCATIONS.join(', ')}`);
  }
  const lacking = lackingParam(code, params);
  if (lacking)
    throw misuse(`params.${lacking}`, `given for the code ${code}, in its documented type`);

  // The app may have put a URL with a password in its text, and a finished issue is not masked again.
  const finding = { code, path: toPath(path), params, message, written: 'computed' } as Finding;
  const search = { input: undefined, privacy: createPrivacy({}) };
  const [issue] = normalize([
    {
      code,
      path,
      params: code === 'check_failed' ? safeParams(params, finding, search) : params,
      message: keptMessage(finding, search) ?? '',
      authored: true,
      in: location,
    },
  ]);
  return issue as Issue<Code>;
}

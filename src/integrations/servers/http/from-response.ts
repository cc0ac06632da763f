import { hasMethod } from '../../../adapters/shared/runner.js';
import { withOmittedCount, type ResponseIssues } from '../../../api/from-body.js';
import { FORMAT_RULES } from '../../../formatters/options.js';
import { attempt } from '../../../model/attempt.js';
import { checkOptions, misuse } from '../../../model/misuse.js';
import { normalize } from '../../../normalize/normalize.js';
import { OPTION_RULES, type Options } from '../../../normalize/options.js';
import { findIssues, omittedIn } from '../../../normalize/sources/responses.js';
import type { WordingOptions } from '../../../wording/options.js';
import { isJsonType, mediaTypeOf } from './headers.js';

/** The options of `fromResponse`. With wording options, the issues are worded again. */
export interface FromResponseOptions extends WordingOptions, Pick<Options, 'secrets'> {
  /** A longer body is taken to be someone else's, and is not read to its end. 5 MB by default. */
  readonly maxBytes?: number | undefined;
}

async function readText(copy: Response, maxBytes: number): Promise<string> {
  // React Native and some polyfills have no streams.
  if (!hasMethod(copy.body, 'getReader')) {
    const text = await copy.text();
    return text.length > maxBytes ? '' : text;
  }
  const reader = copy.body.getReader();
  const decoder = new TextDecoder();
  let text = '';
  for (let size = 0; size <= maxBytes;) {
    const { done, value } = await reader.read();
    if (done) return text + decoder.decode();
    size += value.byteLength;
    text += decoder.decode(value, { stream: true });
  }
  // Not awaited: cancelling a clone settles only when the caller is done with the original.
  reader.cancel().catch(() => undefined);
  return '';
}

async function readJson(response: Response, maxBytes: number): Promise<unknown> {
  const mediaType = mediaTypeOf(response.headers);
  // Plain text is what a `Response` calls a string by default, and tRPC's earliest errors come so.
  if (!isJsonType(mediaType) && (response.ok || mediaType !== 'text/plain')) return undefined;
  if (response.bodyUsed) throw misuse('the response', 'unread: call fromResponse before json()');
  const text = await readText(response.clone(), maxBytes);
  return attempt((): unknown => JSON.parse(text));
}

/**
 * The issues in a response that this library wrote, in any of its formats; none for any other
 * response. The body is left unread for the caller.
 *
 * @example
 * const { fieldErrors } = toFieldErrors(await fromResponse(response));
 */
export async function fromResponse(
  response: Response,
  options: FromResponseOptions = {},
): Promise<ResponseIssues> {
  if (!hasMethod(response, 'clone')) throw misuse('the response', 'a Fetch Response');
  checkOptions(options, { ...OPTION_RULES, maxBytes: FORMAT_RULES.maxIssues });
  const found = findIssues(await readJson(response, options.maxBytes ?? 5_000_000), response.ok);
  const stored = { name: 'ValidationError', version: 1, issues: found.flatMap((of) => of.issues) };
  return withOmittedCount(normalize(stored, options), omittedIn(found));
}

import type { Finding } from '../model/finding.js';
import { isObject } from '../model/guards.js';
import { locate, typeNameOf } from '../model/input.js';

/** The codes that a validator gives to a missing value when it has no code for that. */
function couldBeMissing({ code, params }: Finding): boolean {
  if (code === 'no_match') return !params.branches.length;
  return code === 'invalid_type' || code === 'invalid_value';
}

/** Adds what only the input can tell: missing or wrong, index or key, and the type received. */
export function refine(finding: Finding, input: unknown): Finding {
  const { path, reached, value: held } = locate(input, finding.path);
  if (finding.target) return { ...finding, path };

  if (finding.code === 'invalid_file_type' && reached && !isObject(held)) {
    // No file is there, so the media types are the choices of an enum.
    return refine({ ...finding, code: 'invalid_value' }, input);
  }

  // The validator's own value is the one that it checked, after any transform.
  const checked = finding.value;
  // Coercion turns a missing value into NaN or an invalid date.
  const wasCoerced = held === undefined && finding.code === 'invalid_type' && !finding.present;
  const value = checked === undefined || (wasCoerced && reached) ? held : checked;
  if (value === undefined) {
    const isMissing = reached && !finding.present && couldBeMissing(finding);
    return isMissing
      ? { ...finding, path, value, code: 'required', params: {} }
      : { ...finding, path };
  }
  return finding.code === 'invalid_type'
    ? {
        ...finding,
        path,
        value,
        params: { ...finding.params, received: typeNameOf(held ?? value) },
      }
    : { ...finding, path, value };
}

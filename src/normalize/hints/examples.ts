import type { Finding } from '../../model/finding.js';
import { isString } from '../../model/guards.js';
import type { Outline } from '../../model/outline.js';

/** Adds the schema's example to a failed pattern, whose text alone would tell a person nothing. */
export function withExample(finding: Finding, outline: Outline | undefined): Finding {
  if (finding.code !== 'pattern_mismatch' || finding.target) return finding;
  const example = finding.params.example ?? outline?.(finding.path).examples.find(isString);
  return example ? { ...finding, params: { ...finding.params, example } } : finding;
}

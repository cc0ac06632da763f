import type { Finding } from '../../model/finding.js';
import type { Path } from '../../model/path.js';
import { createIds } from '../../model/trie.js';

const REFUSES_TAG = /^(?:required|invalid_type|invalid_value)$/;

const isAboutPresence = ({ code, params }: Finding) =>
  code === 'required' || (code === 'invalid_type' && params.expected.join() === 'undefined');

/**
 * Drops "must be provided" and "must be left out" where a `when` asks for that on the strength of
 * a field that is itself missing or wrong. `tagsOf` gives the fields that decide a field's presence.
 */
export function withoutPremature(
  findings: Finding[],
  tagsOf: (path: Path) => readonly Path[],
): Finding[] {
  if (findings.length < 2) return findings;
  const tags = findings.map((finding) => (isAboutPresence(finding) ? tagsOf(finding.path) : []));
  if (!tags.some(({ length }) => length)) return findings;
  // Two fields may hang on each other, and then both stay.
  const causes = findings.filter(({ code }, at) => REFUSES_TAG.test(code) && !tags[at]?.length);
  const idOf = createIds();
  const refused = new Set(causes.map(({ path }) => idOf(path)));
  return findings.filter((_each, at) => !tags[at]?.some((tag) => refused.has(idOf(tag))));
}

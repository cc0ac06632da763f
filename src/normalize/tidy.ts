import { groupBy } from '../model/collections.js';
import type { Finding } from '../model/finding.js';
import { samePath } from '../model/path.js';

/** Rules out the common case, in which every path differs, for less than grouping would cost. */
function mayShareAPath(findings: readonly Finding[]): boolean {
  if (findings.length > 12)
    return new Set(findings.map(({ path }) => path.join())).size < findings.length;
  return findings.some(
    ({ path }, at) => findings.findIndex((other) => samePath(path, other.path)) < at,
  );
}

function placeOf({ code, path, target, portable }: Finding): string {
  return JSON.stringify([
    path,
    target ?? code === 'unknown_key',
    portable?.in,
    portable?.file,
    portable?.line,
  ]);
}

function identityOf({ code, params, authored, message }: Finding): unknown {
  // Branches are findings, which may hold any input, so two unions are never compared.
  return code === 'no_match' && params.branches.length
    ? params
    : JSON.stringify([code, params, authored && message]);
}

/** Of the findings at one place: the one that explains the rest, or else one of each kind. */
function essentials(findings: Finding[]): Finding[] {
  if (findings.length < 2) return findings;
  const cause =
    findings.find(({ code }) => code === 'required') ??
    findings.find(({ code }) => code === 'invalid_type');
  // What an app or an earlier call put beside the cause was put there on purpose.
  const kept = findings.filter((finding) => !cause || finding === cause || finding.portable);
  return Array.from(groupBy(kept, identityOf).values(), ([first]) => first);
}

/** Drops exact duplicates, and follow-on findings on a value that is missing or of the wrong type. */
export function tidy(findings: Finding[]): Finding[] {
  if (!mayShareAPath(findings)) return findings;

  const kept = new Set([...groupBy(findings, placeOf).values()].flatMap(essentials));
  return findings.filter((finding) => kept.delete(finding));
}

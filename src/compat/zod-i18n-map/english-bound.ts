import { own } from '../../model/guards.js';

type Side = 'minimum' | 'maximum';
type Kind = 'exact' | 'inclusive' | 'not_inclusive';
type Openings = Record<Side, Record<Kind, string>>;

function containing(subject: string, over = 'more than', under = 'less than'): Openings {
  const start = `${subject} must contain`;
  const exact = `${start} exactly`;
  return {
    minimum: { exact, inclusive: `${start} at least`, not_inclusive: `${start} ${over}` },
    maximum: { exact, inclusive: `${start} at most`, not_inclusive: `${start} ${under}` },
  };
}

function being(subject: string, exactly: string, comparison: string): Record<Kind, string> {
  const start = `${subject} must be`;
  return {
    exact: `${start} ${exactly}`,
    inclusive: `${start} ${comparison} or equal to`,
    not_inclusive: `${start} ${comparison}`,
  };
}

function comparing(lowSubject: string, highSubject: string, less: string): Openings {
  return {
    minimum: being(lowSubject, 'exactly equal to', 'greater than'),
    maximum: being(highSubject, 'exactly', less),
  };
}

const SENTENCES: Record<string, readonly [openings: Openings, unit: string]> = {
  string: [/* @__PURE__ */ containing('String', 'over', 'under'), ' character(s)'],
  array: [/* @__PURE__ */ containing('Array'), ' element(s)'],
  number: [/* @__PURE__ */ comparing('Number', 'Number', 'less than'), ''],
  bigint: [/* @__PURE__ */ comparing('Number', 'BigInt', 'less than'), ''],
  date: [/* @__PURE__ */ comparing('Date', 'Date', 'smaller than'), ''],
  // Only Zod 4 measures these.
  map: [/* @__PURE__ */ containing('Map'), ' element(s)'],
  file: [/* @__PURE__ */ containing('File'), ' byte(s)'],
};

/** Zod 3's message for a broken limit. */
export function englishBound(type: string, side: Side, kind: Kind, limit: string): string {
  const sentence = own(SENTENCES, type);
  if (!sentence) return 'Invalid input';
  const [openings, unit] = sentence;
  return `${openings[side][kind]} ${limit}${unit}`;
}

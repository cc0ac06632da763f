// A failed rule as a test of text, which lets us try a repair without running the app's schema.

import { attempt } from '../../model/attempt.js';
import { memoize } from '../../model/collections.js';
import type { Finding } from '../../model/finding.js';
import { own } from '../../model/guards.js';
import type { IssueCode, IssueLocation } from '../../model/issue.js';
import { formatTest, isDecimal, type FormatTest } from './format-rules.js';

/** `parts` is a pattern that asks for several things at once; `some` looks at a piece of the text. */
export type RuleKind = 'email' | 'number' | 'shape' | 'parts' | 'some' | 'length' | 'choice';

/** As much of a failed rule as it takes to tell a slip. */
export interface TextRule extends FormatTest {
  readonly kind: RuleKind;
}

/** A repeated group may take time that doubles with each character, so it gets only short text. */
const LONGEST = { plain: 100, repeating: 20 };

const compile = /* @__PURE__ */ memoize((literal: string) => {
  const end = literal.lastIndexOf('/');
  const flags = literal.slice(end + 1).replace(/[gy]/g, '');
  return attempt(() => new RegExp(literal.slice(1, end), flags));
});

function kindOfPattern(source: string): RuleKind {
  if (source.includes('(?=')) return 'parts';
  if (!/^\^.*\$$/s.test(source)) return 'some';
  return source.replace(/\[(?:\\.|[^\]\\]){0,200}\]/g, '').includes('@') ? 'email' : 'shape';
}

/** A group such as `(?:-[a-z]+)`, whose every round opens with a sign that the rest cannot hold. */
const MARKED_GROUP = /\((?:\?:)?(?:[- ]|\\[.s])(?:\[(?:\w-\w)+\]|\\[dw])\+\)/g;

const patternRuleOf = /* @__PURE__ */ memoize((literal: string): TextRule | undefined => {
  const pattern = compile(literal);
  if (!pattern) return undefined;
  const repeats = /\)(?:[*+]|\{\d+,|\{\d\d)/.test(literal.replace(MARKED_GROUP, ''));
  const longest = repeats ? LONGEST.repeating : LONGEST.plain;
  return {
    kind: kindOfPattern(pattern.source),
    passes: (text) => text.length <= longest && pattern.test(text),
  };
});

const A_NUMBER: TextRule = { kind: 'number', passes: isDecimal };

const KINDS: Record<string, RuleKind> = {
  email: 'email',
  decimal: 'number',
  number_string: 'number',
};

type Reader<Code extends IssueCode> = (
  finding: Finding & { code: Code },
  location: IssueLocation | undefined,
) => TextRule | false | undefined;

const READERS: { [Code in IssueCode]?: Reader<Code> } = {
  invalid_format({ params, pattern }) {
    // The message of these is their hint.
    if (params.format === 'lowercase' || params.format === 'uppercase') return false;
    const ours = formatTest(params);
    // Zod's pattern for a URL is that of its protocol or its host.
    const literal = params.format !== 'url' && pattern?.toString();
    // A format that we do not know may be the app's own, with a pattern as slow as any.
    if (!ours) return !!literal && patternRuleOf(literal);
    const theirs = literal && compile(literal);
    const passes = theirs ? (text: string) => theirs.test(text) : ours.passes;
    return { passes, isMistyped: ours.isMistyped, kind: own(KINDS, params.format) ?? 'shape' };
  },
  pattern_mismatch: ({ params: { pattern, flags = '', whole, inverted } }) =>
    !!pattern && !inverted && patternRuleOf(`/${whole ? `^(?:${pattern})$` : pattern}/${flags}`),
  // Outside a body all values are text, so a schema that takes a number there must convert it.
  invalid_type: ({ params, converts }, location = 'body') =>
    (converts === true || location !== 'body') && params.expected.join() === 'number' && A_NUMBER,
  invalid_value: ({ params }) => ({
    kind: 'choice',
    passes: (text) => params.allowed.includes(text),
  }),
  too_long: ({ params }) =>
    !params.unit && { kind: 'length', passes: (text) => text.length <= params.max },
  wrong_length: ({ params }) =>
    !params.unit && { kind: 'length', passes: (text) => text.length === params.length },
  missing_prefix: ({ params }) => ({
    kind: 'some',
    passes: (text) => text.startsWith(params.prefix),
  }),
  missing_suffix: ({ params }) => ({
    kind: 'some',
    passes: (text) => text.endsWith(params.suffix),
  }),
};

export function textRuleOf(finding: Finding, location: IssueLocation | undefined) {
  const read = READERS[finding.code] as Reader<IssueCode> | undefined;
  return read?.(finding, finding.in ?? location);
}

// With Ajv's `$data`, a keyword takes its value from another field. Its error then has that field's
// value for params, which must not show.

import type { FindingRule } from '../../model/finding.js';
import { fieldsOf, isString, own } from '../../model/guards.js';
import { pointerKeys } from '../../model/parse-path.js';
import { guessSegment, type Path, type PathSegment } from '../../model/path.js';
import { unmapped } from '../../model/rules.js';
import type { Fault } from './errors.js';
import { BOUND } from './rules.js';

const MEASURES = { Length: 'length', Items: 'count', Properties: 'count' } as const;

/** The field that an absolute or a relative JSON Pointer names. */
function fieldAt(pointer: string, from: Path): PathSegment[] {
  const base = from.slice(0, from.length - Number.parseInt(pointer) || 0);
  return [...base, ...pointerKeys(pointer).map(guessSegment)];
}

/** The rule of a keyword whose value is a `$data` reference, and nothing for any other. */
export function dataRule({ keyword, schema }: Fault, path: Path): FindingRule | undefined {
  const given = fieldsOf(fieldsOf(schema)[keyword]);
  const { $data } = keyword === 'not' ? fieldsOf(given.const ?? given.enum) : given;
  if (!isString($data)) return undefined;
  const other = fieldAt($data, path);
  if (keyword === 'const') return { code: 'must_match', params: { other } };
  if (keyword === 'not' && given.const) return { code: 'must_differ', params: { other } };

  const [, isDate, exclusive, end, unit = ''] = BOUND.exec(keyword) ?? [];
  if (!end) return unmapped(keyword);
  const measure = isDate ? 'date' : own(MEASURES, unit);
  return {
    code: end.toLowerCase() === 'max' ? 'must_be_less' : 'must_be_greater',
    params: { other, inclusive: !exclusive, ...(measure && { measure }) },
  };
}

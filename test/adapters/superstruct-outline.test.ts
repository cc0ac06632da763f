import * as s from 'superstruct';
import { expect, test, vi } from 'vitest';
import { superstructOutline } from '../../src/adapters/superstruct/outline.js';
import type { Path } from '../../src/model/path.js';

const at = (struct: object, ...path: Path) => superstructOutline(struct as never)?.(path);

test('the outline finds members that a struct keeps to itself', () => {
  const point = s.object({ x: s.integer(), y: s.optional(s.number()) });
  const struct = s.type({
    pair: s.tuple([s.enums(['a']), s.lazy(() => s.array(point))]),
    byName: s.record(s.string(), point),
    both: s.intersection([s.type({ p: point }), s.type({ p: s.type({ z: s.any() }) })]),
  });
  expect(at(struct, 'pair', 0)?.kinds).toEqual(['string']);
  expect(at(struct, 'pair', 1, 5000, 'x')).toMatchObject({ kinds: ['number'], isOptional: false });
  expect(at(struct, 'byName', 'home', 'y')?.isOptional).toBe(true);
  expect(at(struct, 'both', 'p')?.keys).toEqual(['x', 'y', 'z']);
  expect(at(point, 'other')?.schemas).toEqual([]);
});

test('it does not ask for a `dynamic` struct, nor throw with a check', () => {
  const pick = vi.fn(() => s.string());
  const struct = s.object({
    a: s.dynamic(pick),
    b: s.define('b', (value) => (value as string).includes('@')),
  });
  expect([at(struct, 'a')?.kinds, at(struct, 'b')?.kinds]).toEqual([['unknown'], ['unknown']]);
  expect(pick).not.toHaveBeenCalled();
});

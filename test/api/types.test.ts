import {
  parse,
  safeParse,
  toFieldErrors,
  toIssues,
  withValidation,
  type FieldPattern,
  type Issue,
  type ValidationResult,
} from 'plainfault';
import * as v from 'valibot';
import { expect, expectTypeOf, test } from 'vitest';
import * as z from 'zod';
import { z as z3 } from 'zod3';

const order = z.object({
  id: z.string().transform(Number),
  items: z.array(z.object({ qty: z.number() })),
});
const input = { id: '1', items: [] };

test('wrappers infer input and output', () => {
  expectTypeOf(parse(order, input)).toEqualTypeOf<{ id: number; items: { qty: number }[] }>();
  expectTypeOf(parse(z3.string(), '')).toEqualTypeOf<string>();
  expectTypeOf(parse(v.pipe(v.string(), v.transform(Number)), '1')).toEqualTypeOf<number>();
  const run = withValidation(order, ({ id }, flag: boolean) => Promise.resolve(flag && id));
  expectTypeOf(run).toEqualTypeOf<
    (input: z.input<typeof order>, flag: boolean) => Promise<ValidationResult<number | false>>
  >();
  expect(run).toBeTypeOf('function');
});

test('code narrows params, also in a message function', () => {
  type Params = Extract<Issue, { code: 'too_few' }>['params'];
  expectTypeOf<keyof Params>().toEqualTypeOf<'min' | 'hint' | 'actual'>();
  expectTypeOf<Params['min']>().toEqualTypeOf<number>();
  const [issue] = toIssues(z.string().min(2).safeParse(''), {
    messages: {
      too_short: ({ params }) => params.min.toFixed(1),
      'invalid_format.email': ({ code }) => code,
    },
    fieldMessages: { a: ({ code }) => code, b: { too_few: ({ params }) => params.min.toFixed() } },
  });
  expect(issue?.message).toBe('2.0');
});

test('field paths are known, and the type of a field map follows its grouping', () => {
  expectTypeOf<FieldPattern<z.input<typeof order>>>().toEqualTypeOf<
    'id' | 'items' | 'items[*]' | 'items[*].qty'
  >();
  const { fieldErrors } = toFieldErrors(safeParse(order, {}));
  expectTypeOf(fieldErrors).toExtend<Record<string, string[]>>();
  expectTypeOf(fieldErrors.id).toEqualTypeOf<string[] | undefined>();
  const first = toFieldErrors(order.safeParse({}), { grouping: 'first' }).fieldErrors;
  expectTypeOf(first['items[0].qty']).toEqualTypeOf<string | undefined>();
  expect(first.id).toBe('Must be provided');
});

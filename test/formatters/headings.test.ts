import {
  createIssue,
  defineCatalog,
  safeParse,
  toFieldErrors,
  toMessage,
  toReport,
  type Path,
} from 'plainfault';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';

const at = (...paths: string[]) => paths.map((path) => createIssue({ path, message: 'No' }));

describe('a label inside a list', () => {
  const rows = at('items[0].qty', 'items[2].qty');

  test('says its row, from 1', () => {
    expect(toMessage(rows, { labels: true })).toBe('Qty (row 1): No; Qty (row 3): No');
    expect(toReport(rows, { labels: true })).toBe('✖ Qty (row 1)\n  No\n✖ Qty (row 3)\n  No');
    expect(toMessage(at('a[1].b[4].c'), { labels: true })).toBe('C (row 2.5): No');
    const locale = defineCatalog({ tag: 'ca', messages: {} });
    expect(toMessage(rows.slice(1), { labels: true, locale })).toBe('Qty (#3): No');
  });

  test('says it after a whole sentence', () => {
    const issues = [createIssue({ path: 'items[1].qty', code: 'required' })];
    expect(toMessage(issues, { sentences: true })).toBe('Qty must be provided (row 2)');
    expect(toReport(issues, { sentences: true })).toBe('✖ Qty must be provided (row 2)');
  });

  test('does not, if the label is that of one item', () => {
    const labels = (path: Path) => `Guest ${Number(path[1]) + 1}`;
    expect(toMessage(rows, { labels })).toBe('Guest 1: No; Guest 3: No');
    expect(toMessage(at('range[0]'), { labels: { 'range[0]': 'Start' } })).toBe('Start: No');
  });
});

test.each([
  [['billing.zip', 'shipping.zip', 'billing.city'], 'Zip (Billing)|Zip (Shipping)|City'],
  [['zip', 'home.zip'], 'Zip|Zip (Home)'],
  [['a.home.zip', 'b.home.zip'], 'Zip (A, Home)|Zip (B, Home)'],
  [['items[0].qty', 'gifts[0].qty'], 'Qty (Items, row 1)|Qty (Gifts, row 1)'],
  [['firstName', 'first_name'], 'First name (firstName)|First name (first_name)'],
])('equal labels name their parent: %j', (paths, headings) => {
  const text = toMessage(at(...paths), {
    labels: true,
    separator: '|',
    formatIssue: (_, { field }) => field,
  });
  expect(text).toBe(headings);
});

test("a parent goes by its own label, and one field's issues need none", () => {
  const labels = { '*.zip': 'PLZ', billing: 'Rechnung', shipping: 'Versand' };
  expect(toMessage(at('billing.zip', 'shipping.zip'), { labels })).toBe(
    'PLZ (Rechnung): No; PLZ (Versand): No',
  );
  const twice = [...at('billing.zip'), createIssue({ path: 'billing.zip', message: 'Never' })];
  expect(toMessage(twice, { labels })).toBe('PLZ: No; PLZ: Never');
});

test('a folded line names its first rows and a count', () => {
  const issues = at(...Array.from({ length: 13 }, (_, row) => `[${row * 3}].email`));
  expect(toMessage(issues)).toBe('[0].email, [3].email, [6].email, …: No (13 times)');
  expect(toMessage(issues, { labels: true })).toBe('Email (rows 1, 4, 7, …): No (13 times)');
  expect(toMessage(issues.slice(0, 2), { labels: true, maxIssues: 1 })).toBe(
    'Email (rows 1, 4): No (2 times)',
  );
});

test('text says a misspelt key once, and a form gets both issues', () => {
  const result = safeParse(z.strictObject({ firstName: z.string() }), { first_name: 'Ada' });
  const message = 'Is not a known field. Did you mean "firstName"?';
  expect(toMessage(result)).toBe(`first_name: ${message}`);
  expect(toReport(result)).toBe(`✖ first_name\n  ${message}`);
  expect(Object.keys(toFieldErrors(result).fieldErrors)).toEqual(['firstName', 'first_name']);
});

// Error bodies of one sign-up and order model, with invented data. Each framework has its version, and
// says whether it ran or the bodies were composed from its source. `expect` is model-labelled.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

interface Case {
  name: string;
  body: unknown;
  /** The texts for each field, as the server names it; `*` for any. `null`: no validation failure. */
  expect: Record<string, string[]> | null;
}

export const readJson = (file: string): unknown =>
  JSON.parse(readFileSync(join(import.meta.dirname, file), 'utf8'));

export const bodies = (readJson('recorded.json') as { framework: string; cases: Case[] }[]).flatMap(
  ({ framework, cases }) =>
    cases.map(({ name, body, expect }) => ({
      title: `${framework}, ${name}`,
      text: typeof body === 'string' ? body : JSON.stringify(body),
      wanted: expect,
    })),
);

/** The fields of a form for that model, in camelCase. */
export const FIELDS = [
  ...['email', 'firstName', 'password', 'age', 'plan'],
  ...['billingAddress.street', 'billingAddress.postalCode'],
  ...[0, 1].flatMap((at) => ['sku', 'qty', 'unitPrice'].map((key) => `items[${at}].${key}`)),
  ...['tags[0]', 'tags[1]'],
];

export function formName(path: string): string {
  return path
    .replace(/_(.)/g, (_, letter: string) => letter.toUpperCase())
    .replace(/(^|\.)[A-Z]/g, (start) => start.toLowerCase())
    .replace(/(^|\.)(\d+)(?=\.|$)/g, '[$2]');
}

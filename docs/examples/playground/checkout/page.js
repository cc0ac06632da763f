import * as catalogs from 'catalogs';
import { negotiateLocale } from 'plainfault/zod';
import { wordingIn } from './wording.js';

const asked = new URLSearchParams(location.search).get('lang') ?? 'en';

export const locale = negotiateLocale(asked, Object.values(catalogs));
export const wording = wordingIn(locale, { sentences: true });

/** Sends an order, and gives the shop's errors if it is refused. */
export async function send(order) {
  const response = await fetch('/orders', { method: 'POST', body: JSON.stringify(order) });
  return response.ok ? undefined : response.json();
}

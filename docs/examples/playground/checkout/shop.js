import { parseFormData } from 'plainfault/action';
import { createIssue, safeParse, toErrorObject } from 'plainfault/zod';
import * as z from 'zod';
import { checkout } from './schema.js';

/** What only the shop knows: where it ships to, and how much it has. */
const inStock = z.object({
  country: z.enum(['DE', 'FR', 'SA']),
  items: z.array(z.object({ qty: z.number().max(20) }).optional()),
});

/** The status and the body that answer an order. The page words its codes and keys. */
export function takeOrder(formData) {
  const order = safeParse(checkout, parseFormData(formData, { omitEmpty: true, arrays: ['days'] }));
  if (!order.success) return [400, toErrorObject(order)];
  const { issues } = safeParse(inStock, order.data);
  if (!issues) return [201, {}];
  // An issue that no field of the form can show.
  const stock = createIssue({ path: 'stock', message: 'stock changed' });
  return [400, toErrorObject([...issues, stock])];
}

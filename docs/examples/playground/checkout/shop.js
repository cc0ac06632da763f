import { createIssue, safeParse, toErrorObject } from 'plainfault/zod';
import * as z from 'zod';

/** What only the shop knows: where it ships to, and how much it has. */
const inStock = z.object({
  country: z.enum(['DE', 'FR', 'SA']),
  items: z.array(z.object({ qty: z.number().max(20) })),
});

/** The status and the body that answer an order. They are English; the page words them again. */
export function takeOrder(order) {
  const { issues } = safeParse(inStock, order);
  if (!issues) return [201, {}];
  // An issue that no field of the form can show.
  const stock = createIssue({ path: 'stock', message: 'Has changed since you began this order' });
  return [400, toErrorObject([...issues, stock])];
}

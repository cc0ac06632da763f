import { toErrorObject, toFieldErrors, toMessage } from 'plainfault';
import * as v from 'valibot';
import * as z from 'zod';

const zodOrder = z.object({
  email: z.email(),
  shipping: z.enum(['standard', 'express']),
  items: z.array(z.object({ qty: z.number().min(1) })),
});

const valibotOrder = v.object({
  email: v.pipe(v.string(), v.email()),
  shipping: v.picklist(['standard', 'express']),
  items: v.array(v.object({ qty: v.pipe(v.number(), v.minValue(1)) })),
});

const input = { email: 'nobody', shipping: 'expres', items: [{ qty: 0 }] };
const results = { Zod: zodOrder.safeParse(input), Valibot: v.safeParse(valibotOrder, input) };

console.log('The order:', JSON.stringify(input));
for (const [name, result] of Object.entries(results)) {
  console.log(`\n${name}, as a message:\n${toMessage(result, { input })}`);
  console.log(`\n${name}, as a field map:`);
  console.log(toFieldErrors(result, { input }));
  console.log(`\n${name}, as JSON:\n${JSON.stringify(toErrorObject(result, { input }))}`);
}

import Fastify from 'fastify';
import { createIssue } from 'plainfault';
import { check, plainfault, validatorCompiler } from 'plainfault/fastify';
import { de } from 'plainfault/locales/de';
import { fr } from 'plainfault/locales/fr';
import * as z from 'zod';

const order = z.object({
  email: z.email(),
  items: z.array(z.object({ sku: z.string(), qty: z.int().min(1) })).min(1),
});

const stock = new Map([['tea', 5]]);

/** A rule that no schema can hold. A real one would ask a database. */
async function findShortages({ body }) {
  return body.items.flatMap(({ sku, qty }, index) => {
    const max = stock.get(sku) ?? 0;
    const params = { max, inclusive: true };
    return qty > max ? createIssue({ path: ['items', index, 'qty'], code: 'too_big', params }) : [];
  });
}

export const app = Fastify().setValidatorCompiler(validatorCompiler);
await app.register(plainfault, { locales: [de, fr] });

app.post(
  '/orders',
  { schema: { body: order }, preHandler: check(findShortages) },
  ({ body }, reply) => reply.code(201).send(body),
);

const url = await app.listen({ host: '127.0.0.1', port: Number(process.env.PORT ?? 3000) });
console.log(`Listening on ${url}`);

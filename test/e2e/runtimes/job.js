// The main job, which must come out the same in every runtime.
import { safeParse, toFieldErrors, toMessage } from 'plainfault';
import { safeParseEnv } from 'plainfault/env';
import { fromResponse, toResponse } from 'plainfault/http';
import { pl } from 'plainfault/locales/pl';
import { toToolError } from 'plainfault/tools';
import { toStandardSchema } from 'plainfault/valibot';
import * as v from 'valibot';
import * as z from 'zod';

export async function job() {
  const input = { email: 'nobody', tags: [] };
  const zod = z.object({ email: z.email(), tags: z.array(z.string()).min(5) }).safeParse(input);
  const valibot = safeParse(v.object({ name: v.string() }), input);
  return JSON.stringify({
    message: toMessage(zod),
    polish: toFieldErrors(zod, { locale: pl }).fieldErrors.tags,
    fields: toFieldErrors(valibot),
    overHttp: toMessage(await fromResponse(toResponse(valibot))),
    standard: toStandardSchema(v.string())['~standard'].validate(1).issues[0].message,
    tool: toToolError(valibot).content[0].text.includes('name: Must be provided'),
    env: safeParseEnv(z.object({ PORT: z.string() }), { source: {} }).issues[0].variable,
  });
}

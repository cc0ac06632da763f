import { safeParse, safeParseAsync, type Schema } from 'plainfault';
import { expect } from 'vitest';

/** What a call came to, in terms that a validator and a wrapper share. */
export type Verdict = { data: unknown } | 'refused';

type Ending = Verdict | { thrown: unknown };

/** Two runs throw two objects, so an error counts by its name and text. */
function threw(error: unknown): Ending {
  return { thrown: error instanceof Error ? `${error.name}: ${error.message}` : error };
}

function verdictOf(result: ReturnType<typeof safeParse>): Verdict {
  if (result.success) return { data: result.data };
  expect(result.issues).not.toEqual([]);
  return 'refused';
}

function endingOf(call: () => Verdict): Ending {
  try {
    return call();
  } catch (error) {
    return threw(error);
  }
}

/** One run of a schema. Some validators write to their input, so each call gets a fresh one. */
export interface Trial {
  readonly schema: Schema;
  readonly input: () => unknown;
  readonly validatorOptions?: object;
}

/** Holds `safeParse` against the validator's own call: same verdict, data and exception. */
export function expectAgreement(
  { schema, input, validatorOptions }: Trial,
  native: (input: unknown) => Verdict,
): void {
  const options = { validatorOptions: validatorOptions as never };
  expect(endingOf(() => verdictOf(safeParse(schema, input(), options)))).toStrictEqual(
    endingOf(() => native(input())),
  );
}

/** The same for `safeParseAsync` and the validator's async call. */
export async function expectAsyncAgreement(
  { schema, input, validatorOptions }: Trial,
  native: (input: unknown) => Promise<Verdict>,
): Promise<void> {
  const options = { validatorOptions: validatorOptions as never };
  expect(await safeParseAsync(schema, input(), options).then(verdictOf, threw)).toStrictEqual(
    await native(input()).catch(threw),
  );
}

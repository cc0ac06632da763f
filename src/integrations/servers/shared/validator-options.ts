import type { InferValidatorOptions } from '../../../api/schema.js';
import { isRecord, type Fields } from '../../../model/guards.js';
import { misuse, type OptionRule } from '../../../model/misuse.js';

/** The options of a schema's own call, or a function that gives them for each request. */
export type RequestValidatorOptions<Of, Incoming> = [InferValidatorOptions<Of>] extends [never]
  ? never
  : | InferValidatorOptions<Of>
    | ((request: Incoming) => InferValidatorOptions<Of> | Promise<InferValidatorOptions<Of>>);

/** The same, once the schema's type is no longer known. */
export type GivenOptions = Fields | ((request: unknown) => unknown);

const NAME = 'option "validatorOptions"';

/** Every framework's names for parts. No validator has an option with one of these names. */
const PART_NAME = /^(?:body|json|form|query(?:string)?|params?|headers?|cookies?|response)$/;

const isGiven = (value: unknown) => isRecord(value) || typeof value === 'function';

export const VALIDATOR_OPTIONS: OptionRule = [isGiven, 'an object or a function of the request'];

function isByPart(given: unknown): given is Fields {
  return isRecord(given) && Object.keys(given).some((key) => PART_NAME.test(key));
}

/** Throws when options that are given by part name anything but one of `parts`. */
export function checkParts(given: unknown, parts: readonly string[]): void {
  if (!isByPart(given)) return;
  const fits = ([part, options]: [string, unknown]) =>
    options === undefined || (parts.includes(part) && isGiven(options));
  if (Object.entries(given).every(fits)) return;
  const byPart = parts.length ? `, or hold them by part: ${parts.join(', ')}` : '';
  throw misuse(NAME, `the validator's own options${byPart}`);
}

/** One part's share of options that are either given by part, or the same for every part. */
export function optionsOfPart(given: unknown, part: string): GivenOptions | undefined {
  return (isByPart(given) ? given[part] : given) as GivenOptions | undefined;
}

/** The options for one request. Those later in the list win. */
export async function resolveOptions(
  list: readonly GivenOptions[],
  request: unknown,
): Promise<Fields> {
  const merged = {};
  for (const given of list) {
    const options = typeof given === 'function' ? await given(request) : given;
    if (!isRecord(options)) throw misuse(`the result of ${NAME}`, 'an object');
    Object.assign(merged, options);
  }
  return merged;
}

import { planFor } from '../../../api/plans.js';
import type { PartialCatalog } from '../../../model/catalog.js';
import { isList, isString } from '../../../model/guards.js';
import { A_BOOLEAN, A_FUNCTION, checkOptions, type OptionRule } from '../../../model/misuse.js';
import type { Options } from '../../../normalize/options.js';
import type { WordingOptions } from '../../../wording/options.js';
import { REPLY_RULES, type ReplyOptions } from '../http/reply.js';

/** The options that decide which errors are the client's fault, and what their issues are. */
export interface ReadingOptions extends Omit<Options, 'input' | 'in'> {
  /** The media types that the answer to a wrong content type names. */
  readonly contentTypes?: readonly string[] | undefined;
  /** Answers a validator's own error from a handler as the client's fault. Off by default. */
  readonly catchRawErrors?: boolean | undefined;
}

/** The option that lets the wording depend on the request. */
export interface RequestWording<Incoming> {
  /**
   * Gives wording options for one refused request, such as labels in its language.
   * `locale` is the catalog that was chosen for the request.
   */
  readonly forRequest?:
    ((request: Incoming, locale: PartialCatalog) => WordingOptions | undefined) | undefined;
}

/** The options that every framework takes. `Incoming` is the framework's request. */
export interface ServerOptions<Incoming>
  extends
    ReadingOptions,
    RequestWording<Incoming>,
    Omit<ReplyOptions<Incoming>, 'omitted' | 'instance'> {}

const RULES: Record<string, OptionRule> = {
  ...REPLY_RULES,
  contentTypes: [
    (value) => isList(value) && value.length > 0 && value.every(isString),
    'an array of media types',
  ],
  catchRawErrors: A_BOOLEAN,
  forRequest: A_FUNCTION,
  // An error handler runs no schema, and ignoring these could let bad input pass.
  validatorOptions: [() => false, 'given where the schema is, not to the error handler'],
};

/** Makes a bad option fail at start-up, not on the first bad request. */
export function checkServerOptions(
  options: ReadingOptions,
  ownRules: Record<string, OptionRule> = {},
): void {
  checkOptions(options, { ...RULES, ...ownRules });
  planFor(options);
}

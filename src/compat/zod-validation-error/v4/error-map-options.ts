/** `true` for the runtime's locale, `false` for none, or a locale. */
export type Localization = boolean | Intl.LocalesArgument;

/** The options of `createErrorMap`. */
export type ErrorMapOptions = {
  /** What is said about the input: nothing, its type (the default), or its value too. */
  reportInput: false | 'type' | 'typeAndValue';
  /** Whether a pattern or a JWT's algorithm is named. Off by default. */
  displayInvalidFormatDetails: boolean;
  dateLocalization: Localization;
  numberLocalization: Localization;
  allowedValuesSeparator: string;
  allowedValuesLastSeparator: string | undefined;
  wrapAllowedValuesInQuote: boolean;
  maxAllowedValuesToDisplay: number;
  unrecognizedKeysSeparator: string;
  unrecognizedKeysLastSeparator: string | undefined;
  wrapUnrecognizedKeysInQuote: boolean;
  maxUnrecognizedKeysToDisplay: number;
  /** As in version 3.5: whether `fromError` adds paths when this map is its `error` option. */
  includePath?: boolean;
};

export const DEFAULT_OPTIONS: ErrorMapOptions = {
  reportInput: 'type',
  displayInvalidFormatDetails: false,
  dateLocalization: true,
  numberLocalization: true,
  allowedValuesSeparator: ', ',
  allowedValuesLastSeparator: ' or ',
  wrapAllowedValuesInQuote: true,
  maxAllowedValuesToDisplay: 10,
  unrecognizedKeysSeparator: ', ',
  unrecognizedKeysLastSeparator: ' and ',
  wrapUnrecognizedKeysInQuote: true,
  maxUnrecognizedKeysToDisplay: 5,
};

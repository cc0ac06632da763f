import type { ZodError } from 'zod';

/** What the `transform` of a code, a path or a message is given. */
export type TransformComponentParams = {
  /** The label and the value together. */
  component: string;
  label: string;
  value: string;
};

/** What the `transform` of a whole issue is given. */
export type TransformErrorParams = {
  codeComponent: string;
  pathComponent: string;
  messageComponent: string;
  /** The enabled components, joined. */
  errorMessage: string;
  index: number;
  issue: ZodError['issues'][number];
};

type Enabled = {
  enabled: true;
  /** Goes before the value; `null` for none. */
  label?: string | null;
  transform?: (params: TransformComponentParams) => string;
};
type Disabled = { enabled: false };

/** Shows the code. */
export type EnableCode = Enabled;
/** Hides the code. */
export type DisableCode = Disabled;
/** Whether and how the code is shown. */
export type CodeOptions = EnableCode | DisableCode;

/** Shows the message. */
export type EnableMessage = Enabled;
/** Hides the message. */
export type DisableMessage = Disabled;
/** Whether and how the message is shown. */
export type MessageOptions = EnableMessage | DisableMessage;

/** What all path styles take. */
export type EnablePathOptions = Enabled;
/** Hides the path. */
export type DisablePath = Disabled;
/** A path as `items[0].qty`. */
export type ObjectNotation = Enabled & { type: 'objectNotation'; arraySquareBrackets?: boolean };
/** A path as `["items", 0, "qty"]`. */
export type ZodPathArray = Enabled & { type: 'zodPathArray' };
/** A path as `items > [0] > qty`. */
export type Breadcrumbs = Enabled & {
  type: 'breadcrumbs';
  arraySquareBrackets?: boolean;
  /** Between the keys. ` > ` by default. */
  delimiter?: string;
  /** The original's spelling of `delimiter`. It wins when both are given. */
  delimeter?: string;
};
/** Whether and how the path is shown. */
export type PathOptions = ObjectNotation | ZodPathArray | Breadcrumbs | DisablePath;

/** What goes between issues (` | `), and between the components of one (` ~ `). */
export type DelimiterOptions = { error?: string; component?: string };

/** The options of every function. */
export interface ErrorMessageOptions {
  code?: CodeOptions;
  path?: PathOptions;
  message?: MessageOptions;
  delimiter?: DelimiterOptions;
  /** How many issues are shown. All by default. */
  maxErrors?: number;
  prefix?: string;
  suffix?: string;
  /** Rewrites the text of each issue. */
  transform?: (params: TransformErrorParams) => string;
}

/** The label of each component. */
export type Labels = { code: string; path: string; message: string };
/** The part of a component's options that settles its label. */
export type Component = Omit<Enabled, 'transform'> | Disabled | undefined;

/** The result of a parse that passed. */
export type SafeParseSuccess<T> = { success: true; data: T };
/** The result of a parse that failed. */
export type SafeParseFail = { success: false; error: { message: string } };
/** The result of `safeParse`. */
export type SafeParseReturnType<T> = SafeParseSuccess<T> | SafeParseFail;

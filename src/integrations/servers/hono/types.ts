// What Hono's typed client learns from `validate`.

import type { ValidationTargets } from 'hono';
import type { ErrorObject } from '../../../formatters/error-object.js';
import type { FieldErrors } from '../../../formatters/field-errors.js';
import type { Problem } from '../http/problem.js';
import type { Target } from './targets.js';

/** What the client sends. Outside JSON every value travels as text or as a file. */
type Sent<Part extends Target, Input> = Part extends 'json'
  ? Input
  : {
      [Key in keyof Input]: Input[Key] extends string | undefined
        ? Input[Key]
        : ValidationTargets[Part][keyof ValidationTargets[Part]];
    };

/** The client may leave out a part that the schema makes optional. */
export type ClientInput<Part extends Target, Input> = undefined extends Input
  ? Partial<Record<Part, Sent<Part, Input>>>
  : Record<Part, Sent<Part, Input>>;

interface Heading {
  title: string;
  status: number;
  omitted?: number;
}

interface Bodies {
  problem: Problem;
  simple: Heading & FieldErrors;
  flat: Heading & FieldErrors<'first'>;
  detailed: Heading & ErrorObject;
}

type BodyIn<Format> = Format extends keyof Bodies
  ? Bodies[Format]
  : Format extends (...args: never[]) => infer Body
    ? Body
    : Problem;

/** The answer to a bad request. This is Hono's `TypedResponse`, which early versions lack. */
export type Refused<Format, Status extends number> = Response & {
  _data: BodyIn<Format>;
  _status: (number extends Status ? 422 : Status) | 400 | 415;
  _format: 'json';
};

// Nest's own ValidationPipe validates the classes. We only turn its errors into issues.

import { ValidationPipe, type ArgumentMetadata, type ValidationPipeOptions } from '@nestjs/common';
import { isList, isRecord, type Fields } from '../../../model/guards.js';
import { checkOptions, type OptionRule } from '../../../model/misuse.js';
import { createIssue } from '../../../normalize/create-issue.js';
import { depthRejection } from '../shared/body-faults.js';
import { rejectionFrom, type Rejection } from '../shared/rejection.js';
import type { Argument, ArgumentValidator } from './argument.js';

/** The options of Nest's `ValidationPipe`, but for those that shape its answer. */
export interface ClassPipeOptions extends Omit<
  ValidationPipeOptions,
  'exceptionFactory' | 'errorHttpStatusCode' | 'disableErrorMessages'
> {
  /** For a list: the class of its rows. TypeScript tells Nest only that the value is an array. */
  readonly items?: ArgumentMetadata['metatype'];
}

const RULES: Record<string, OptionRule> = {
  items: [(value) => typeof value === 'function', 'a class'],
  validatorOptions: [
    () => false,
    "left out, since class-validator's options are those of the pipe",
  ],
};

/** class-validator's errors, or the type that the whole value should have had. */
type Failure = { readonly errors: readonly unknown[] } | { readonly expected: 'object' | 'array' };

type Check = (
  value: unknown,
  metadata: ArgumentMetadata,
) => Promise<{ readonly value: unknown } | Failure>;

function objectCheck(options: ClassPipeOptions): Check {
  const pipe = new ValidationPipe({
    ...options,
    // We need the validated object to read the limits from its decorators. It is never sent.
    validationError: { target: true, value: true },
    exceptionFactory: (errors) => errors,
  });
  return async (value, metadata) => {
    try {
      return { value: (await pipe.transform(value, metadata)) as unknown };
    } catch (thrown) {
      if (!isList(thrown)) throw thrown;
      // Nest checks any other value as an empty object, which would report each field as missing.
      return value === undefined || isRecord(value) ? { errors: thrown } : { expected: 'object' };
    }
  };
}

/** A failure as class-validator reports it for the member `key` of some parent. */
function nestedError(key: string, value: unknown, failure: Failure): Fields {
  if ('errors' in failure) return { property: key, value, children: failure.errors };
  const constraint = failure.expected === 'array' ? 'isArray' : 'isObject';
  return {
    property: key,
    value,
    constraints: { [constraint]: `${key} must be an ${failure.expected}` },
  };
}

/** Unlike Nest's `ParseArrayPipe`, this reports every row, and keeps each row's index. */
function listCheck(checkRow: Check): Check {
  return async (rows, metadata) => {
    if (!isList(rows)) return { expected: 'array' };
    const value: unknown[] = [];
    const errors: unknown[] = [];
    for (const [index, row] of rows.entries()) {
      const checked = await checkRow(row, metadata);
      if ('value' in checked) value.push(checked.value);
      else errors.push(nestedError(String(index), row, checked));
    }
    return errors.length ? { errors } : { value };
  };
}

function rejectionOf(failure: Failure, { input, location, key }: Argument): Rejection {
  if (key !== undefined)
    return rejectionFrom([nestedError(key, input, failure)], location, { input: { [key]: input } });
  if ('errors' in failure) return rejectionFrom(failure.errors, location, { input: input ?? {} });
  const issue =
    input === undefined
      ? createIssue({ path: [], code: 'required' })
      : createIssue({ path: [], code: 'invalid_type', params: { expected: [failure.expected] } });
  return rejectionFrom([issue], location);
}

/** Validates an argument against its class, or against a list of `items`. */
export function classValidator({ items, ...options }: ClassPipeOptions): ArgumentValidator {
  checkOptions({ items, ...options }, RULES);
  const check = items
    ? listCheck(objectCheck({ ...options, expectedType: items }))
    : objectCheck(options);

  return (argument) =>
    check(argument.input, argument.metadata).then(
      (checked) => ('value' in checked ? checked : { rejection: rejectionOf(checked, argument) }),
      (thrown: unknown) => ({
        rejection: depthRejection(thrown, argument.input, argument.location),
      }),
    );
}

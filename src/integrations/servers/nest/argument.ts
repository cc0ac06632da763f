import type { ArgumentMetadata } from '@nestjs/common';
import { isString } from '../../../model/guards.js';
import type { IssueLocation } from '../../../model/issue.js';
import type { Verdict } from '../shared/validate-part.js';

/** One argument of a handler, as a pipe gets it. */
export interface Argument {
  readonly input: unknown;
  readonly metadata: ArgumentMetadata;
  readonly location: IssueLocation;
  /** The one member that the argument is, as in `@Param('id')`. It starts the path of each issue. */
  readonly key: string | undefined;
}

export type ArgumentValidator = (argument: Argument) => Promise<Verdict>;

/** Nest does not say where the value of a custom decorator came from. */
const LOCATIONS = { body: 'body', query: 'query', param: 'params', custom: 'body' } as const;

export function argumentOf(input: unknown, metadata: ArgumentMetadata): Argument {
  const { type, data } = metadata;
  const key = type !== 'custom' && isString(data) && data ? data : undefined;
  return { input, metadata, location: LOCATIONS[type], key };
}

// The parts of Standard Schema that an entry point for one validator needs, and no more of it.

import type { Adapter } from '../../model/adapter.js';
import { fieldsOf, type Fields } from '../../model/guards.js';
import type { Runner } from '../shared/runner.js';
import { standardAdapter } from './adapter.js';
import { standardRunner } from './runner.js';

/**
 * The last runner of an entry point. It takes a schema of its own validator that the native runner
 * does not know, as after a change of private parts, and what `toStandardSchema` gave.
 */
export function standardRunnerFor(entry: string): Runner {
  return (schema) => {
    const isWorded = fieldsOf(schema['~standard']).vendor === 'plainfault';
    return isWorded || entryOf(schema) === entry ? standardRunner(schema) : undefined;
  };
}

const VENDORS: readonly unknown[] = ['valibot', 'arktype', 'yup', 'effect'];

/** The entry point that holds the validator of a schema. */
export function entryOf(schema: Fields): string {
  const { vendor } = fieldsOf(schema['~standard']);
  if (vendor === 'zod') return schema._zod ? 'plainfault/zod' : 'plainfault/zod3';
  return VENDORS.includes(vendor) ? `plainfault/${String(vendor)}` : 'plainfault';
}

const isBare = (issue: object) =>
  Object.keys(issue).every((key) => key === 'message' || key === 'path');

/** Reads issues that have only a message and a path, as `~standard` of Yup and Effect gives them. */
export const bareIssuesAdapter: Adapter = {
  name: 'standard',
  extract(source) {
    const issues = standardAdapter.extract(source);
    return issues?.every(isBare) ? issues : undefined;
  },
  convert: (issues: never, context) => standardAdapter.convert(issues, context),
};

// The parts of Standard Schema that an entry point for one validator needs, and no more of it.

import type { Adapter } from '../../model/adapter.js';
import { fieldsOf } from '../../model/guards.js';
import type { Runner } from '../shared/runner.js';
import { standardAdapter } from './adapter.js';
import { standardRunner } from './runner.js';

/** Runs what `toStandardSchema` gave. Its issues are ours, and need no adapter. */
export const wordedRunner: Runner = (schema) =>
  fieldsOf(schema['~standard']).vendor === 'plainfault' ? standardRunner(schema) : undefined;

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

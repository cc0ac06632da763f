import type { IssueLocation, Rule } from '../../../model/issue.js';
import type { Path } from '../../../model/path.js';

/** Where a message belongs. */
export interface Place {
  readonly path: Path;
  readonly in?: IssueLocation | undefined;
}

/** One message of a server, and where it belongs. */
export interface Complaint extends Place {
  readonly message: string;
  /** Where the server names a rule that we know. */
  readonly rule?: Rule | undefined;
}

/** What has been read of one body. The limits apply while it is read, so a huge one costs little. */
export interface Reading {
  readonly complaints: Complaint[];
  /** How many there are, with those that were not kept. */
  count: number;
  /** How many more values may be looked at. A parsed object can hold itself. */
  steps: number;
}

export const MAX_COMPLAINTS = 1000;

export function createReading(): Reading {
  return { complaints: [], count: 0, steps: 1_000_000 };
}

export function add(reading: Reading, complaint: Complaint): void {
  if (reading.count++ < MAX_COMPLAINTS) reading.complaints.push(complaint);
}

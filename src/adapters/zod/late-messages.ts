// Writing its default messages is a quarter of Zod's work on a failure, and we replace them all.
// So an issue that no author has a message for stays raw, until someone asks for Zod's own text.

import type { Fields } from '../../model/guards.js';
import { WRITTEN } from '../shared/zod-family.js';
import type { RawIssue } from './marks.js';
import { globalConfig } from './messages.js';
import { defOf } from './outline.js';

/** Has Zod write the messages of some raw issues. */
export type Write = (raws: readonly RawIssue[]) => readonly RawIssue[];

/** Whether neither an issue, its check nor its schema has a message. */
function isLeftToZod({ message, inst, schema }: RawIssue): boolean {
  return !message && !defOf(inst).error && !defOf(schema).error;
}

function asDefault(raw: RawIssue): RawIssue {
  raw.path ??= [];
  raw[WRITTEN] = 'default';
  return raw;
}

/** A failure whose default messages are written when `issues` is first read. */
export class LateMessages {
  readonly unwritten: readonly RawIssue[];
  readonly #write: Write;
  #issues: readonly RawIssue[] | undefined;

  constructor(raws: readonly RawIssue[], write: Write) {
    const others = raws.filter((raw) => !isLeftToZod(raw));
    const written = others.length ? write(others) : others;
    let next = 0;
    this.unwritten = raws.map((raw) =>
      raw === others[next] ? (written[next++] ?? raw) : asDefault(raw),
    );
    this.#write = write;
  }

  get issues(): readonly RawIssue[] {
    return (this.#issues ??= this.#write(this.unwritten));
  }
}

/**
 * Whether Zod takes an author's message from the places where we look for one: the check, and the
 * global config that we can see. That config gets an error map for this one call.
 */
export function takesMessagesAsExpected(write: Write): boolean {
  const config = globalConfig() as Record<string, unknown>;
  const before = Object.getOwnPropertyDescriptor(config, 'customError');
  const issueOf = (def: Fields) => ({ code: 'custom', path: [], inst: { _zod: { def } } });
  config.customError = () => 'global';
  try {
    const issues = write([issueOf({ error: () => 'own' }), issueOf({})]);
    return issues.map(({ message }) => message).join() === 'own,global';
  } finally {
    if (before) Object.defineProperty(config, 'customError', before);
    else delete config.customError;
  }
}

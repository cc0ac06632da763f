import type { Adapter } from '../model/adapter.js';
import type { Runner } from './shared/runner.js';
import { standardAdapter } from './standard/adapter.js';
import { standardRunner } from './standard/runner.js';
import { valibotAdapter } from './valibot/adapter.js';
import { valibotRunner } from './valibot/runner.js';
import { zodAdapter } from './zod/adapter.js';
import { zodRunner } from './zod/runner.js';
import { zod3Adapter } from './zod3/adapter.js';
import { zod3Runner } from './zod3/runner.js';

/** In the order in which they are tried. Standard Schema fits most errors, so it is last. */
export const builtInAdapters: readonly Adapter[] = [
  zodAdapter,
  zod3Adapter,
  valibotAdapter,
  standardAdapter,
];

/** Native calls come first, because `~standard` loses codes or runs user code twice. */
export const builtInRunners: readonly Runner[] = [
  zodRunner,
  zod3Runner,
  valibotRunner,
  standardRunner,
];

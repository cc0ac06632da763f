import type { Adapter } from '../model/adapter.js';
import { ajvAdapter } from './ajv/adapter.js';
import { ajvRunner } from './ajv/runner.js';
import { arktypeAdapter } from './arktype/adapter.js';
import { arktypeRunner } from './arktype/runner.js';
import { classValidatorAdapter } from './class-validator/adapter.js';
import { effectAdapter } from './effect/adapter.js';
import { effectRunner } from './effect/runner.js';
import { expressValidatorAdapter } from './express-validator/adapter.js';
import { joiAdapter } from './joi/adapter.js';
import { joiRunner } from './joi/runner.js';
import { jsonSchemaOutputAdapter } from './json-schema-output/adapter.js';
import { mongooseAdapter } from './mongoose/adapter.js';
import { mongooseRunner } from './mongoose/runner.js';
import type { Runner } from './shared/runner.js';
import { standardAdapter } from './standard/adapter.js';
import { standardRunner } from './standard/runner.js';
import { superstructAdapter } from './superstruct/adapter.js';
import { superstructRunner } from './superstruct/runner.js';
import { typeboxAdapter } from './typebox/adapter.js';
import { typeboxRunner } from './typebox/runner.js';
import { valibotAdapter } from './valibot/adapter.js';
import { valibotRunner } from './valibot/runner.js';
import { vineAdapter } from './vine/adapter.js';
import { vineRunner } from './vine/runner.js';
import { yupAdapter } from './yup/adapter.js';
import { yupRunner } from './yup/runner.js';
import { zodAdapter } from './zod/adapter.js';
import { zodRunner } from './zod/runner.js';
import { zod3Adapter } from './zod3/adapter.js';
import { zod3Runner } from './zod3/runner.js';

/** In the order in which they are tried. Standard Schema fits most errors, so it is last. */
export const builtInAdapters: readonly Adapter[] = [
  zodAdapter,
  zod3Adapter,
  valibotAdapter,
  arktypeAdapter,
  ajvAdapter,
  typeboxAdapter,
  yupAdapter,
  joiAdapter,
  effectAdapter,
  superstructAdapter,
  classValidatorAdapter,
  expressValidatorAdapter,
  jsonSchemaOutputAdapter,
  vineAdapter,
  mongooseAdapter,
  standardAdapter,
];

/** Native calls come first, because `~standard` loses codes or runs user code twice. */
export const builtInRunners: readonly Runner[] = [
  zodRunner,
  zod3Runner,
  valibotRunner,
  arktypeRunner,
  yupRunner,
  joiRunner,
  effectRunner,
  ajvRunner,
  typeboxRunner,
  superstructRunner,
  vineRunner,
  mongooseRunner,
  standardRunner,
];

import { ajv } from './ajv.js';
import { arktype, arktype2 } from './arktype.js';
import { cfworker } from './cfworker.js';
import { classValidator } from './class-validator.js';
import { effect } from './effect.js';
import { effect3 } from './effect3.js';
import { expressValidator } from './express-validator.js';
import { joi } from './joi.js';
import { mongoose } from './mongoose.js';
import { superstruct } from './superstruct.js';
import { typebox } from './typebox.js';
import { typebox034 } from './typebox034.js';
import { valibot } from './valibot.js';
import { vinejs } from './vine.js';
import { yup } from './yup.js';
import { zod, zodMini } from './zod.js';
import { zod3 } from './zod3.js';

/** The columns of the table, each with the folder in node_modules that it is tested against. */
export const validators = {
  'Zod 4': { build: zod, installedAs: 'zod' },
  'Zod Mini': { build: zodMini, installedAs: 'zod' },
  'Zod 3': { build: zod3, installedAs: 'zod3' },
  Valibot: { build: valibot, installedAs: 'valibot' },
  'ArkType 3': { build: arktype, installedAs: 'arktype' },
  'ArkType 2': { build: arktype2, installedAs: 'arktype2' },
  Yup: { build: yup, installedAs: 'yup' },
  Joi: { build: joi, installedAs: 'joi' },
  Ajv: { build: ajv, installedAs: 'ajv' },
  'TypeBox 1': { build: typebox, installedAs: 'typebox' },
  'TypeBox 0.34': { build: typebox034, installedAs: '@sinclair/typebox' },
  'Effect 4': { build: effect, installedAs: 'effect' },
  'Effect 3': { build: effect3, installedAs: 'effect3' },
  Superstruct: { build: superstruct, installedAs: 'superstruct' },
  'class-validator': { build: classValidator, installedAs: 'class-validator' },
  VineJS: { build: vinejs, installedAs: '@vinejs/vine', isAsync: true },
  Mongoose: { build: mongoose, installedAs: 'mongoose' },
  'express-validator': { build: expressValidator, installedAs: 'express-validator' },
  '@cfworker/json-schema': { build: cfworker, installedAs: '@cfworker/json-schema' },
};

export type ValidatorName = keyof typeof validators;

export const validatorNames = Object.keys(validators) as ValidatorName[];

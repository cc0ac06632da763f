// Apart from every-validator.ts, so that `plainfault/core` loads no adapter or runner.

import { ajvOutline } from '../adapters/ajv/outline.js';
import { arktypeOutline } from '../adapters/arktype/outline.js';
import { effectOutline } from '../adapters/effect/outline.js';
import { joiOutline } from '../adapters/joi/outline.js';
import { superstructOutline } from '../adapters/superstruct/outline.js';
import { typeboxOutline } from '../adapters/typebox/outline.js';
import { valibotOutline } from '../adapters/valibot/outline.js';
import { vineOutline } from '../adapters/vine/outline.js';
import { yupOutline } from '../adapters/yup/outline.js';
import { zodOutline } from '../adapters/zod/outline.js';
import { zod3Outline } from '../adapters/zod3/outline.js';
import { bindLabelsFrom } from './labels-from.js';

export const labelsFrom = /* @__PURE__ */ bindLabelsFrom([
  zodOutline,
  zod3Outline,
  valibotOutline,
  arktypeOutline,
  yupOutline,
  joiOutline,
  effectOutline,
  ajvOutline,
  typeboxOutline,
  superstructOutline,
  vineOutline,
]);

import { attempt } from '../../model/attempt.js';
import type { Fields } from '../../model/guards.js';
import { reach } from '../../model/reach.js';
import { isJoiSchema, type Reader } from './outline.js';
import type { JoiSchema } from './types.js';

/** Validates a value with one part of a schema. `undefined` where that is not safe. */
export type Probe = (schema: JoiSchema, value: unknown) => Fields | undefined;

function childrenOf(schema: Fields): Fields[] {
  const children: Fields[] = [];
  if (isJoiSchema(schema)) schema.$_modify({ each: (child) => void children.push(child) });
  return children;
}

/** A `custom` rule must run only once, and a link or a reference to the root needs the whole schema. */
function isTied(part: Fields): boolean {
  if (!isJoiSchema(part)) return part.ancestor === 'root';
  return part.type === 'link' || !part._rules || part._rules.some(({ name }) => name === 'custom');
}

const standsAlone = /* @__PURE__ */ new WeakMap<JoiSchema, boolean>();

/** Where Joi's error drops what a part found, running that part again brings it back. */
export function createProbe({ lineage }: Reader, options: Fields | undefined): Probe {
  return (schema, value) =>
    attempt(() => {
      if (!standsAlone.has(schema))
        standsAlone.set(schema, !reach([schema], childrenOf).some(isTied));
      if (!standsAlone.get(schema)) return undefined;
      const inherited = lineage(schema).reduceRight<object>(
        (outer, { _preferences }) => ({ ...outer, ..._preferences }),
        { abortEarly: false, ...options, warnings: undefined, artifacts: undefined },
      );
      return schema.validate(value, { ...inherited, externals: false });
    });
}

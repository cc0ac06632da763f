import { hasFields, isObject, type Fields } from '../../model/guards.js';

/** The definition of the schema or check that raised a Zod 4 issue, which error maps can see. */
export function definitionOf({ inst }: Fields): Fields {
  const internals = hasFields(inst) && inst._zod;
  return isObject(internals) && isObject(internals.def) ? internals.def : {};
}

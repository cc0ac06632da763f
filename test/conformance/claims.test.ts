import { expect, test } from 'vitest';
import { builtInAdapters } from '../../src/adapters/registry.js';
import { unwrap } from '../../src/normalize/sources/source.js';
import { mistakes } from './mistakes/index.js';
import { validatorNames, validators } from './validators/index.js';

/** The names of the adapters that find issues in a source, in the order in which they are tried. */
function claimsOn(source: unknown): string[] {
  return builtInAdapters
    .filter((adapter) => (adapter.extract(unwrap(source)) ?? adapter.extract(source))?.length)
    .map(({ name }) => name);
}

const OWN_ADAPTERS: Record<string, string> = {
  VineJS: 'vine',
  Mongoose: 'mongoose',
  'express-validator': 'express-validator',
  '@cfworker/json-schema': 'json-schema-output',
};

test.each(validatorNames)("no adapter takes the failures of %s for another's", async (name) => {
  const claims = new Set<string>();
  for (const mistake of mistakes) {
    const source = await validators[name].build(mistake)?.validate(mistake.input);
    for (const claim of claimsOn(source)) claims.add(claim);
  }
  const own = OWN_ADAPTERS[name];
  // The older validators share shapes, and the order of their adapters tells them apart.
  const relevant = [...claims].filter(
    (claim) => own ?? Object.values(OWN_ADAPTERS).includes(claim),
  );
  expect(relevant).toEqual(own ? [own] : []);
});

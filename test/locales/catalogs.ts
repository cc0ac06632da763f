import type { Catalog } from 'plainfault';
import { entries } from '../../tsup.config.js';

/** The tag of every shipped language. */
export const tags = Object.keys(entries).flatMap(
  (name) => /^locales\/(?!technical)(.+)/.exec(name)?.[1] ?? [],
);

export async function catalogOf(tag: string): Promise<Catalog> {
  const exported = (await import(`../../src/locales/${tag}.ts`)) as Record<string, Catalog>;
  const catalog = exported[tag.replace('-', '')];
  if (!catalog) throw new Error(`locales/${tag} has no export named after its tag`);
  return catalog;
}

export const shipped = await Promise.all(tags.map(catalogOf));

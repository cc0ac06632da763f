import type { Fields } from '../model/guards.js';
import type { PathSegment } from '../model/path.js';

/** How the schemas of one kind hold each other, and where they keep a title. */
export interface Outline {
  readonly root: Fields;
  /** What a schema wraps, refers to or intersects. Of their titles, the first counts. */
  readonly parts: (schema: Fields) => readonly unknown[];
  /** The schemas of which only some apply, as in a union. */
  readonly branches: (schema: Fields) => readonly unknown[];
  /** The schema for one key or index of the value. */
  readonly member: (schema: Fields, key: PathSegment) => unknown;
  readonly title: (schema: Fields) => unknown;
}

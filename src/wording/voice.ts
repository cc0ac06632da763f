import type { PartialCatalog } from '../model/catalog.js';
import type { Path, PathStyle } from '../model/path.js';

/** All that the words of a message depend on, beside the issue. */
export interface Voice {
  readonly catalog: PartialCatalog;
  readonly timeZone: string | undefined;
  readonly pathStyle: PathStyle | undefined;
  readonly labelOf: ((path: Path) => string | undefined) | undefined;
}

import type { PartialCatalog } from '../model/catalog.js';
import type { Path, PathStyle } from '../model/path.js';
import type { FieldControl, ValueLabels } from './options.js';

/** All that the words of a message depend on, beside the issue. */
export interface WordingContext {
  readonly catalog: PartialCatalog;
  readonly timeZone: string | undefined;
  readonly pathStyle: PathStyle | undefined;
  readonly labelOf: ((path: Path) => string | undefined) | undefined;
  readonly valueLabelsOf?: ((path: Path) => ValueLabels | undefined) | undefined;
  readonly controlOf?: ((path: Path) => FieldControl | undefined) | undefined;
}

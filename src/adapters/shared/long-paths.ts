// Some validators join the path of each error into a text. Under one huge key, every error has a
// copy of it, which costs nothing until we read it, and then quadratic time and memory.

import { isList, isString } from '../../model/guards.js';
import { isHuge } from '../../model/path.js';

const MAX_LONG_PATHS = 100;

/** The errors that are worth reading: all but those with a very long path, past the first hundred. */
export function readable<Raw>(
  errors: readonly Raw[],
  pathOf: (error: Raw) => unknown,
): readonly Raw[] {
  let count = 0;
  return errors.filter((error) => {
    const path = pathOf(error);
    return !((isString(path) || isList(path)) && isHuge(path)) || count++ < MAX_LONG_PATHS;
  });
}

import { documentOutline } from '../adapters/json-schema/document.js';
import { standardOutline } from '../adapters/standard/outline.js';
import { hasFields } from '../model/guards.js';
import { misuse } from '../model/misuse.js';
import type { Outline, Outliner } from '../model/outline.js';
import type { Path } from '../model/path.js';

export type LabelsFrom = {
  /**
   * A value for `labels` that reads the titles in a schema, for a source that comes without its
   * schema. Call it once, beside the schema. A parse wrapper needs only `labels: true`.
   *
   * @example
   * const person = z.object({ dob: z.iso.date().meta({ title: 'Date of birth' }) });
   * toMessage(person.safeParse({}), { labels: labelsFrom(person) }); // 'Date of birth: Must be provided'
   */
  (schema: object): (path: Path) => string | undefined;
};

function outlineOf(schema: unknown, outliners: readonly Outliner[]): Outline {
  if (hasFields(schema)) {
    for (const outliner of [...outliners, standardOutline, documentOutline]) {
      const outline = outliner(schema);
      if (outline) return outline;
    }
  }
  throw misuse(
    'the schema of labelsFrom',
    'a schema of a validator that this entry point holds, a Standard JSON Schema or a JSON Schema',
  );
}

export function bindLabelsFrom(outliners: readonly Outliner[]): LabelsFrom {
  return (schema) => {
    const outline = outlineOf(schema, outliners);
    // The title of the whole schema names a type, not a field.
    return (path) => (path.length ? outline(path).title : undefined);
  };
}

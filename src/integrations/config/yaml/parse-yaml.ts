import type { InferInput, InferOutput, Schema } from '../../../api/schema.js';
import type { FileContent } from '../shared/decode.js';
import { parseConfig, type ConfigOptions } from '../shared/parse-config.js';
import { readYaml } from './read-yaml.js';

/**
 * Reads one YAML document, with anchors and merge keys, and gives the schema's typed output.
 * Throws a `ValidationError` whose issues have a line and a column.
 *
 * @example
 * const config = parseYaml(schema, readFileSync('config.yaml'), { filename: 'config.yaml' });
 */
export function parseYaml<Of extends Schema>(
  schema: Of,
  content: FileContent,
  options?: ConfigOptions<InferInput<Of>, Of>,
): InferOutput<Of>;
export function parseYaml(schema: Schema, content: FileContent, options?: ConfigOptions): unknown {
  return parseConfig(readYaml, schema, content, options);
}

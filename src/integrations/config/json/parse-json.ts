import type { InferInput, InferOutput, Schema } from '../../../api/schema.js';
import type { FileContent } from '../shared/decode.js';
import { parseConfig, type ConfigOptions } from '../shared/parse-config.js';
import { readJson } from './read-json.js';

/**
 * Reads JSON, with comments and trailing commas, and gives the schema's typed output.
 * Throws a `ValidationError` whose issues have a line and a column.
 *
 * @example
 * const config = parseJson(schema, readFileSync('config.json'), { filename: 'config.json' });
 */
export function parseJson<Of extends Schema>(
  schema: Of,
  content: FileContent,
  options?: ConfigOptions<InferInput<Of>, Of>,
): InferOutput<Of>;
export function parseJson(schema: Schema, content: FileContent, options?: ConfigOptions): unknown {
  return parseConfig(readJson, schema, content, options);
}

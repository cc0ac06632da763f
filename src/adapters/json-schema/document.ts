import type { Outliner } from '../../model/outline.js';
import { jsonSchemaOutline } from './outline.js';

const KEYWORDS = ['$schema', '$ref', 'type', 'properties', 'items', 'allOf', 'anyOf', 'oneOf'];

/** Outlines a JSON Schema as plain data. Other libraries' schemas have a `type` too, but also methods. */
export const documentOutline: Outliner = (schema) =>
  KEYWORDS.some((keyword) => keyword in schema) &&
  Object.values(schema).every((value) => typeof value !== 'function')
    ? jsonSchemaOutline(schema)
    : undefined;

import { attempt } from '../../model/attempt.js';
import { fieldsOf, isString, itemsOf, own, type Fields } from '../../model/guards.js';
import { createOutline, type Outliner, type SchemaNode } from '../../model/outline.js';
import type { PathSegment } from '../../model/path.js';
import { hasMethod } from '../shared/runner.js';
import type { YupSchema } from './types.js';

export function isYupSchema(value: unknown): value is YupSchema & Fields {
  return hasMethod(value, 'resolve') && !!value.__isYupSchema__;
}

/** The schema for one key or index, with its conditions not yet applied. */
export function memberOf(schema: YupSchema, key: PathSegment): YupSchema | undefined {
  return own(schema.fields, String(key)) ?? schema.innerType ?? schema.spec?.types?.[Number(key)];
}

function kindOf({ type, _whitelist = new Set() }: YupSchema): string | undefined {
  if (type !== 'mixed') return type === 'tuple' ? 'array' : type;
  const kinds = new Set(Array.from(_whitelist, (each) => (each === null ? 'null' : typeof each)));
  return kinds.size === 1 && !kinds.has('object') ? [...kinds].join() : 'unknown';
}

function read(schema: Fields): SchemaNode {
  // A field may also be a bare reference, which Yup fills in by itself.
  if (!isYupSchema(schema)) return { kind: 'unknown', isOptional: true };
  const { builder, fields, spec = {}, internalTests: tests } = schema;
  if (builder) {
    // A builder that takes the value may give any schema at all.
    const built = builder.length ? undefined : attempt(() => schema.resolve({}));
    return built ? { parts: [built] } : { kind: 'unknown', isOptional: !!spec.optional };
  }
  const meta = fieldsOf(spec.meta);
  const keys = fields && Object.keys(fields);
  // Yup builds an absent object from its fields, which are then needed, unless it has a default.
  const isBuilt = !!keys?.length && !('default' in spec);
  return {
    keys,
    member: (key) => memberOf(schema, key),
    isStrict: schema.tests?.some(({ OPTIONS }) =>
      /^(?:noUnknown|exact)$/.test(OPTIONS?.name ?? ''),
    ),
    isOptional: !isBuilt && (!!spec.optional || spec.default !== undefined),
    kind: kindOf(schema),
    // A condition may make it nullable.
    extras: [
      ...(schema._whitelist ?? []),
      ...(fieldsOf(spec).nullable || itemsOf(fieldsOf(schema).conditions).length ? [null] : []),
    ],
    title: spec.label ?? meta.title,
    examples: [...itemsOf(meta.examples), meta.example].filter((each) => each !== undefined),
    // Each of Yup's own messages is a template or a function.
    message: [tests?.optionality, tests?.typeError]
      .map((test) => test?.OPTIONS?.message)
      .find((message) => isString(message) && !message.includes('${')),
  };
}

export const yupOutline: Outliner = (schema) =>
  isYupSchema(schema) ? createOutline(schema, read) : undefined;

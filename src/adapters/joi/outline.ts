import { attempt } from '../../model/attempt.js';
import { fieldsOf, isNumber, type Fields } from '../../model/guards.js';
import { createOutline, type Outliner, type SchemaNode } from '../../model/outline.js';
import type { PathSegment } from '../../model/path.js';
import { hasMethod } from '../shared/runner.js';
import type { JoiCase, JoiSchema } from './types.js';

/** Reads the schemas under one root. */
export interface Reader {
  readonly read: (schema: Fields) => SchemaNode;
  /** A schema that has been read, and then the schemas that hold it, up to the root. */
  readonly lineage: (schema: JoiSchema) => JoiSchema[];
}

export function isJoiSchema(value: unknown): value is JoiSchema & Fields {
  return hasMethod(value, '$_getFlag') && hasMethod(value, 'validateAsync');
}

/** The only values that a schema takes, if it lists them. */
export function choicesOf(schema: JoiSchema): unknown[] | undefined {
  return schema.$_getFlag('only') ? schema._valids?.values() : undefined;
}

/** Every schema that some alternatives or conditions can lead to. */
function outcomesOf(cases: readonly JoiCase[] | null | undefined): JoiSchema[] {
  return (cases ?? [])
    .flatMap((each) => each.switch ?? each)
    .flatMap(({ schema, then, otherwise, concat }) => [schema, then, otherwise, concat])
    .filter((schema) => !!schema);
}

/** The schemas that may apply to one key or index. */
function membersOf({ $_terms: terms }: JoiSchema, key: PathSegment): readonly JoiSchema[] {
  const named = isNumber(key) && terms.ordered?.[key];
  const exact = named || terms.keys?.find((child) => child.key === String(key))?.schema;
  if (exact) return [exact];
  if (terms.items) return terms.items.filter((item) => item.$_getFlag('presence') !== 'forbidden');
  const patterns = terms.patterns?.filter(({ regex }) => regex?.test(String(key)) ?? true);
  return patterns?.map(({ rule }) => rule) ?? [];
}

/** What a link stands for: an ancestor, named by id, key or distance, or a schema inside that. */
function targetOf(link: JoiSchema, lineage: readonly JoiSchema[]): JoiSchema | undefined {
  const { type, ancestor = 0, path = [] } = link.$_terms.link?.[0]?.ref ?? {};
  const isById = type === 'local';
  const start = isById
    ? lineage
        .flatMap((each) => [each, ...(each.$_terms.shared ?? [])])
        .find((each, at) => {
          const key = lineage[at + 1]?.$_terms.keys?.find(({ schema }) => schema === each)?.key;
          return (each.$_getFlag('id') ?? key) === path[0];
        })
    : lineage.at(ancestor === 'root' ? -1 : ancestor);
  const rest = path.slice(isById ? 1 : 0);
  return rest.length ? attempt(() => start?.$_reach(rest)) : start;
}

function kindOf(schema: JoiSchema): string | undefined {
  const { type } = schema;
  if (type === 'alternatives' || type === 'link') return undefined;
  if (type !== 'any') return type;
  const kinds = new Set(choicesOf(schema)?.map((each) => (each === null ? 'null' : typeof each)));
  if (kinds.size === 1) return [...kinds].join();
  // An untyped schema with conditions takes its type from them.
  return schema.$_terms.whens ? undefined : 'unknown';
}

/** The author's text for a missing or mistyped value, unless it is a template. */
function messageOf({ type, _preferences }: JoiSchema): unknown {
  const messages = fieldsOf(_preferences?.messages);
  const { source } = fieldsOf(
    messages['any.required'] ?? messages[`${type}.base`] ?? messages['*'],
  );
  return String(source).includes('{') ? undefined : source;
}

/** Links and preferences depend on the schemas above, so a reader remembers the way that it came. */
export function createReader(root: JoiSchema): Reader {
  const holders = new WeakMap<JoiSchema, JoiSchema>();

  function lineage(schema: JoiSchema): JoiSchema[] {
    const line = new Set([schema]);
    for (const each of line) line.add(holders.get(each) ?? root);
    return [...line];
  }

  function hold(holder: JoiSchema, schemas: readonly JoiSchema[]): readonly JoiSchema[] {
    for (const schema of schemas) if (schema !== root) holders.set(schema, holder);
    return schemas;
  }

  function isOptional(schema: JoiSchema): boolean {
    const inherited = lineage(schema).find((each) => each._preferences?.presence);
    return (schema.$_getFlag('presence') ?? inherited?._preferences?.presence) !== 'required';
  }

  function read(schema: Fields): SchemaNode {
    // Several schemas for one member, as `member` gives them below.
    if (!isJoiSchema(schema)) return schema;
    const { keys, items = [], matches, whens, link, examples, metas = [] } = schema.$_terms;
    const alone = schema.$_getFlag('single') ? items : [];
    const members = (key: PathSegment) => hold(schema, membersOf(schema, key));
    return {
      parts: link ? [targetOf(schema, lineage(schema))] : [],
      branches: hold(schema, [...outcomesOf(matches), ...outcomesOf(whens), ...alone]),
      keys: keys?.map(({ key }) => key),
      member(key) {
        const branches = members(key);
        return branches.length > 1 ? { branches } : branches[0];
      },
      isStrict: !!keys && !schema.$_getFlag('unknown'),
      // Joi asks the object's key, and not an alternative inside it, whether a value is needed.
      isKeyOptional: (key) => members(key).every(isOptional),
      isOptional: schema === root && !keys && !matches && isOptional(schema),
      kind: kindOf(schema),
      values: choicesOf(schema),
      extras: schema._valids?.values(),
      title:
        schema.$_getFlag('label') ?? metas.map((meta) => fieldsOf(meta).title).findLast(Boolean),
      examples: examples ?? [],
      message: messageOf(schema),
    };
  }

  return { read, lineage };
}

export const joiOutline: Outliner = (schema) =>
  isJoiSchema(schema) ? createOutline(schema, createReader(schema).read) : undefined;

import { perObject, unique } from './collections.js';
import { hasFields, isRecord, isString, own, type Fields } from './guards.js';
import { locate } from './input.js';
import type { TypeName } from './issue.js';
import type { Path, PathSegment } from './path.js';
import { reach } from './reach.js';

/**
 * What one schema says by itself, without looking into the schemas that it holds.
 * Each validator's `outline.ts` turns its schemas into these.
 */
export interface SchemaNode {
  /** Schemas that all apply to the same value: what this one wraps, refers to or intersects. */
  readonly parts?: readonly unknown[] | undefined;
  /** Schemas of which only some apply, as in a union. */
  readonly branches?: readonly unknown[] | undefined;
  /** The keys that an object names. */
  readonly keys?: readonly string[] | undefined;
  /** The schema for one key or index of the value. It is asked only along the wanted path. */
  readonly member?: ((key: PathSegment) => unknown) | undefined;
  /** For a validator in which the object says which keys may be absent, as JSON Schema does. */
  readonly isKeyOptional?: ((key: string) => boolean) | undefined;
  /** An object that refuses the keys which it does not name. */
  readonly isStrict?: boolean | undefined;
  /** The value may be absent. */
  readonly isOptional?: boolean | undefined;
  /** The type of input that it takes; `unknown` for anything. A schema that only wraps has none. */
  readonly kind?: TypeName | undefined;
  /** The only values that it takes: those of a literal or an enum. */
  readonly values?: readonly unknown[] | undefined;
  /** Values that it takes beside those of its kind, as a nullable schema takes `null`. */
  readonly extras?: readonly unknown[] | false | undefined;
  readonly title?: unknown;
  readonly examples?: readonly unknown[] | undefined;
  /** The author's fixed text for a value that is missing or of the wrong type. */
  readonly message?: unknown;
}

/** What all the schemas for one field say together. A field that no schema covers has no `schemas`. */
export interface FieldOutline {
  /** The validator's own objects, outermost first, for an adapter that needs more from them. */
  readonly schemas: readonly Fields[];
  /** Those of them that no other wraps: one, or one for each branch of a union that has the field. */
  readonly outermost: readonly Fields[];
  /** The keys that the field's object names, in any branch of a union. */
  readonly keys: readonly string[];
  readonly kinds: readonly TypeName[];
  /** An outline for each way through its unions, from this field on. They are read on demand. */
  readonly branches: () => readonly Outline[];
  /** The values of its literals and enums. */
  readonly values: readonly unknown[];
  readonly extras: readonly unknown[];
  /** It takes no other values, as a tag does. */
  readonly isListed: boolean;
  readonly isOptional: boolean;
  readonly isUnion: boolean;
  /** One of its objects refuses unknown keys. */
  readonly isStrict: boolean;
  readonly title: string | undefined;
  readonly examples: readonly unknown[];
  readonly message: string | undefined;
}

/**
 * Describes the field at a path. It reads nothing off that path, so recursion is harmless.
 * Given the input, it takes of each union on the way only the branches that fit that best.
 */
export type Outline = (path: Path, input?: unknown) => FieldOutline;

/** Gives the outline of one validator's schemas, and `undefined` for anyone else's. */
export type Outliner = (schema: Fields) => Outline | undefined;

type Read = (schema: Fields) => SchemaNode;

/** The text that some schemas agree on. Where a union's branches differ, each speaks of itself. */
function agreedText(schemas: readonly unknown[], read: Read, name: 'title' | 'message') {
  const texts = new Set<string>();
  reach(schemas, (schema) => {
    const nodes = reach([schema], (each) => read(each).parts ?? []).map(read);
    const outermost = nodes.map((node) => node[name]).find(isString);
    if (outermost) texts.add(outermost);
    return outermost ? [] : nodes.flatMap((node) => node.branches ?? []);
  });
  return texts.size === 1 ? [...texts][0] : undefined;
}

/** Whether every object that names a key lets it be absent. */
function mayLack(parents: readonly SchemaNode[], key: string): boolean {
  const owners = parents.filter(({ keys }) => keys?.includes(key));
  return owners.length > 0 && owners.every((owner) => owner.isKeyOptional?.(key));
}

/** Looking a key up in a Set keeps a union of many objects from taking quadratic time. */
export const keySetOf = /* @__PURE__ */ perObject(
  (field: FieldOutline): ReadonlySet<unknown> => new Set(field.keys),
);

/** Like `perObject`, for a list of schemas. */
function perList<Value>(compute: (schemas: readonly Fields[]) => Value) {
  interface Entry {
    readonly next: (schema: Fields) => Entry;
    value?: Value;
  }
  const newEntry = (): Entry => ({ next: perObject(newEntry) });
  const first = newEntry();
  return (schemas: readonly Fields[]) =>
    (schemas.reduce((entry, schema) => entry.next(schema), first).value ??= compute(schemas));
}

/** A field that has been read. A recursive schema comes back to the same one, so they stay few. */
interface Field {
  readonly outline: FieldOutline;
  readonly nodes: readonly SchemaNode[];
  /** Its own fields, once asked for. Keys that only the input names are not kept. */
  readonly members: Map<PathSegment, Field>;
}

/** Whether a schema takes more than the values that it lists. */
function isOpen({ kind, values }: SchemaNode): boolean {
  return !values?.length && kind !== undefined && kind !== 'null' && kind !== 'undefined';
}

/** The ways through a schema's unions, each as the branches that it takes. */
function waysThrough(schema: unknown, read: Read, seen: Set<unknown>): unknown[][] {
  if (seen.has(schema)) return [];
  seen.add(schema);
  const ways = reach([schema], (each) => read(each).parts ?? [])
    .flatMap((each) => read(each).branches ?? [])
    .flatMap((branch) => waysThrough(branch, read, seen));
  return ways.length ? ways.map((way) => [schema, ...way]) : [[schema]];
}

type ChooseBranches = (branches: readonly unknown[]) => readonly unknown[];

/** What the fields of one outline share. */
interface Reader {
  readonly read: Read;
  readonly split: (outermost: readonly Fields[]) => Outline[];
  readonly textsOf: (outermost: readonly Fields[]) => Pick<FieldOutline, 'title' | 'message'>;
}

function readField(
  outermost: readonly Fields[],
  { read, split, textsOf }: Reader,
  choose?: ChooseBranches,
): Field {
  const forSameValue = (schema: Fields) => {
    const { parts = [], branches = [] } = read(schema);
    return [...parts, ...(choose?.(branches) ?? branches)];
  };
  const schemas = unique(outermost.flatMap((schema) => reach([schema], forSameValue)));
  const nodes = schemas.map(read);
  const values = nodes.flatMap((node) => node.values ?? []);
  let branches: Outline[] | undefined;
  const outline = {
    schemas,
    outermost,
    keys: unique(nodes.flatMap(({ keys }) => keys ?? [])),
    kinds: unique(nodes.flatMap(({ kind }) => kind ?? [])),
    branches: () => (branches ??= split(outermost)),
    values,
    extras: nodes.flatMap(({ extras }) => extras || []),
    isListed: values.length > 0 && !nodes.some(isOpen),
    isOptional: nodes.some((node) => node.isOptional),
    isUnion: nodes.some(({ branches }) => branches?.length),
    isStrict: nodes.some((node) => node.isStrict),

    examples: nodes.flatMap(({ examples }) => examples ?? []),
    ...textsOf(outermost),
  };
  return { outline, nodes, members: new Map() };
}

const TAG_WEIGHT = 1000;

/** The outline of a schema, given how to read one of its nodes. Nothing is read until it is asked. */
export function createOutline(root: unknown, readNode: Read): Outline {
  const read = perObject(readNode);
  const textsOf = perList((schemas) => ({
    title: agreedText(schemas, read, 'title'),
    message: agreedText(schemas, read, 'message'),
  }));
  const reader = { read, split, textsOf };
  const fieldOf = perList((outermost) => readField(outermost, reader));

  function readMember({ nodes, outline, members }: Field, key: PathSegment): Field {
    const field = fieldOf(nodes.map((node) => node.member?.(key)).filter(hasFields));
    const name = String(key);
    if (!keySetOf(outline).has(name)) return field;
    const isOptional = field.outline.isOptional || mayLack(nodes, name);
    const member = { ...field, outline: { ...field.outline, isOptional } };
    members.set(key, member);
    return member;
  }

  const memberOf = (field: Field, key: PathSegment) =>
    field.members.get(key) ?? readMember(field, key);

  /** Each key that a branch names counts for it. A tag counts for more, for it or against it. */
  function fitOf(branch: unknown, value: Fields): number {
    const field = fieldOf([branch].filter(hasFields));
    return field.outline.keys.reduce((fit, key) => {
      const given = own(value, key);
      if (given === undefined) return fit;
      const { isListed, values } = memberOf(field, key).outline;
      if (!isListed) return fit + 1;
      return fit + (values.includes(given) ? TAG_WEIGHT : -TAG_WEIGHT);
    }, 0);
  }

  function narrowed(field: Field, value: unknown): Field {
    if (!field.outline.isUnion || !isRecord(value)) return field;
    const { outline, nodes, members } = readField(field.outline.outermost, reader, (branches) => {
      const fits = branches.map((branch) => fitOf(branch, value));
      const best = fits.reduce((a, b) => Math.max(a, b), -Infinity);
      return branches.filter((_, at) => fits[at] === best);
    });
    return { outline: { ...outline, isOptional: field.outline.isOptional }, nodes, members };
  }

  function outlineFrom(start: () => Field): Outline {
    let top: Field | undefined;
    return (path, input) => {
      let value = input;
      let field = narrowed((top ??= start()), value);
      for (const key of path) {
        if (value !== undefined) ({ value } = locate(value, [key]));
        field = narrowed(memberOf(field, key), value);
      }
      return field.outline;
    };
  }

  function split(outermost: readonly Fields[]): Outline[] {
    const along = (way: unknown[]) => () =>
      readField([way[0] as Fields], reader, (all) => all.filter((each) => way.includes(each)));
    return outermost
      .flatMap((each) => waysThrough(each, read, new Set()))
      .map((way) => outlineFrom(along(way)));
  }

  return outlineFrom(() => fieldOf([root].filter(hasFields)));
}

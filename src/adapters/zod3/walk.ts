import { isObject, itemsOf, own, type Fields } from '../../model/guards.js';
import { callMethod, hasMethod } from '../shared/runner.js';
import { reach } from '../../model/reach.js';
import { schemasAt, type SchemaShape } from '../shared/schema-walk.js';

function defOf(schema: Fields): Fields {
  return isObject(schema._def) ? schema._def : {};
}

function shapeOf(schema: Fields): Fields {
  const shape = hasMethod(defOf(schema), 'shape') && callMethod(defOf(schema), 'shape');
  return isObject(shape) ? shape : {};
}

const SHAPE: SchemaShape = {
  parts(schema) {
    const def = defOf(schema);
    const branded = def.typeName === 'ZodBranded' && def.type;
    const lazy = hasMethod(def, 'getter') && callMethod(def, 'getter');
    return [
      def.innerType,
      def.schema,
      def.in,
      def.out,
      def.left,
      def.right,
      branded,
      lazy,
      ...itemsOf(def.options),
    ];
  },
  child(schema, key) {
    const { items, rest, type, valueType, catchall } = defOf(schema);
    return (
      own(shapeOf(schema), String(key)) ??
      itemsOf(items)[Number(key)] ??
      rest ??
      type ??
      valueType ??
      catchall
    );
  },
};

/** The keys of the objects that may stand at a path. */
export function knownKeysAt(schema: Fields, path: readonly unknown[]): string[] {
  return schemasAt(schema, path, SHAPE).flatMap((object) => Object.keys(shapeOf(object)));
}

function checksOf(schemas: readonly Fields[]): Fields[] {
  return schemas.flatMap((each) => itemsOf(defOf(each).checks)).filter(isObject);
}

/** A setting of the checks of some kind on the value at a path, when they all agree on it. */
export function settingAt(
  schema: Fields,
  path: readonly unknown[],
  kind: string,
  name: string,
): unknown {
  const [first, ...others] = checksOf(schemasAt(schema, path, SHAPE))
    .filter((check) => check.kind === kind)
    .map((check) => check[name]);
  return others.every((other) => String(other) === String(first)) ? first : undefined;
}

/** The schemas that judge the last key of a path, which only a record has. */
export function keySchemasAt(schema: Fields, path: readonly unknown[]): Fields[] {
  const parents = path.length ? schemasAt(schema, path.slice(0, -1), SHAPE).map(defOf) : [];
  return parents
    .filter(({ typeName }) => typeName === 'ZodRecord')
    .flatMap(({ keyType }) => schemasAt(keyType, [], SHAPE));
}

export function hasMessage(schemas: readonly Fields[], message: string): boolean {
  return checksOf(schemas).some((check) => check.message === message);
}

/** The refinements and transforms anywhere in a schema. */
export function effectsIn(root: Fields): Fields[] {
  const everything = reach([root], (schema) => {
    const { items, rest, type, keyType, valueType, catchall } = defOf(schema);
    return [
      ...SHAPE.parts(schema),
      ...Object.values(shapeOf(schema)),
      ...itemsOf(items),
      rest,
      type,
      keyType,
      valueType,
      catchall,
    ];
  });
  return [...new Set(everything.map((schema) => defOf(schema).effect))].filter(isObject);
}

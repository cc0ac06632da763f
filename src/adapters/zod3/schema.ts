import { isObject, itemsOf, own, type Fields } from '../../model/guards.js';
import { callMethod, hasMethod } from '../shared/runner.js';
import { reach, schemasAt, type SchemaShape } from '../shared/schema-walk.js';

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

/** The regular expression that a string at a path must match, when there is only one. */
export function patternAt(schema: Fields, path: readonly unknown[]): unknown {
  const checks = schemasAt(schema, path, SHAPE).flatMap((each) => itemsOf(defOf(each).checks));
  const [only, other] = checks.filter(isObject).filter(({ kind }) => kind === 'regex');
  return other ? undefined : only?.regex;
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

/** What `Compile` of TypeBox 1, or `TypeCompiler.Compile` of `@sinclair/typebox`, gives. */
export interface TypeBoxSchema {
  Check(value: unknown): boolean;
  Errors(value: unknown): unknown;
}

export type TypeBoxInput<Of> = Of extends TypeBoxSchema
  ? Of extends { Check(value: unknown): value is infer Value }
    ? Value
    : unknown
  : never;

export type TypeBoxOutput<Of> = Of extends TypeBoxSchema
  ? Of extends { Type(): unknown; Decode(value: unknown): infer Value }
    ? Value
    : Of extends { References(): unknown; Schema(): infer Root }
      ? Decoded<Root, TypeBoxInput<Of>>
      : TypeBoxInput<Of>
  : never;

// In 0.34, `Decode` is generic and its type cannot be read, so the transforms are followed here.

type ResultOf<Options> = Options extends { Decode(value: never): infer Value } ? [Value] : never;

/** What a schema's own transform gives, in a tuple. */
type Transform<Node> = ResultOf<Node[keyof Node & symbol]>;

type Children<Node> = Node extends
  { properties: infer Members } | { patternProperties: infer Members }
  ? Members[keyof Members]
  : Node extends { anyOf: (infer Part)[] } | { allOf: (infer Part)[] } | { items: (infer Part)[] }
    ? Part
    : Node extends { items: infer Item }
      ? Item
      : never;

type Transforms<Node> = Node extends unknown ? Transform<Node> | Transforms<Children<Node>> : never;

type DecodedPart<Node> = Node extends { static: infer Value } ? Decoded<Node, Value> : never;

type Decoded<Node, Value> = [Transforms<Node>] extends [never]
  ? Value
  : [Transform<Node>] extends [never]
    ? Node extends { properties: infer Members }
      ? { [Key in keyof Value]: DecodedPart<Members[Key & keyof Members]> }
      : Node extends { anyOf: unknown }
        ? DecodedPart<Children<Node>>
        : Node extends { items: { static: unknown } }
          ? DecodedPart<Children<Node>>[]
          : unknown
    : Transform<Node>[0];

/** The name of a property that is no method. */
export type FieldOf<Entity> = {
  [Name in keyof Entity & string]-?: Entity[Name] extends (...args: never[]) => unknown ? never : Name
}[keyof Entity & string]

/** An embedded object, or a related entity, may be given in part. */
type Given<Value> = Value extends Date | Uint8Array | readonly unknown[] ? Value : Value | Partial<Value>

/** Properties, and the values that they must equal. `null` means IS NULL; `undefined` is refused. */
export type WhereOf<Entity> = { readonly [Name in FieldOf<Entity>]?: Given<Entity[Name]> }

/** Properties, and their new values. One that is `undefined` is left as it is. */
export type ChangesOf<Entity> = { readonly [Name in FieldOf<Entity>]?: Given<Entity[Name]> | undefined }

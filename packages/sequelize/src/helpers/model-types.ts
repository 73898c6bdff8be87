import type { Attributes, Model } from 'sequelize'

/** The name of one of a model's attributes. */
export type AttributeOf<M extends Model> = keyof Attributes<M> & string

/** Attributes, and the values that they must equal. `null` means IS NULL; `undefined` is refused. */
export type WhereOf<M extends Model> = { readonly [A in AttributeOf<M>]?: Attributes<M>[A] }

/** Attributes, and their new values. One that is `undefined` is left as it is. */
export type ChangesOf<M extends Model> = { readonly [A in AttributeOf<M>]?: Attributes<M>[A] | undefined }

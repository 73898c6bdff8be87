/** One model of a generated client, such as `prisma.account`. */
export interface Model {
  /** Where Prisma keeps a model's types. It does not exist at run time. */
  readonly [key: symbol]: {
    /** The types of the model's rows and fields. */
    readonly types: {
      /** What a query of the model gives. */
      readonly payload: {
        /** The values that are not relations. */
        readonly scalars: object
      }
      /** The fields that have a column. */
      readonly fields: object
    }
  }
}

type Scalars<M extends Model> = M[symbol]['types']['payload']['scalars']

/** The fields that the client's `omit` setting leaves. */
type Shown<M> = M extends { findMany(args: Record<never, never>): PromiseLike<(infer Row)[]> } ? keyof Row : PropertyKey

/** The name of a field that has a column. */
export type FieldOf<M extends Model> = keyof M[symbol]['types']['fields'] & keyof Scalars<M> & string

/** A row in the model's names and types, without relations or the fields that extensions compute. */
export type RowOf<M extends Model> = { [F in FieldOf<M> & Shown<M>]: Scalars<M>[F] }

/** What may be given for a field. */
export type ValueOf<M extends Model, F> = F extends FieldOf<M> ? Input<Scalars<M>[F]> : never

type Input<T> = T extends { toDecimalPlaces: unknown } ? T | string | number : T

/** Fields, and the values that they must equal. `null` means IS NULL; `undefined` is refused. */
export type WhereOf<M extends Model> = { readonly [F in FieldOf<M>]?: ValueOf<M, F> }

/** Fields, and their new values. One that is `undefined` is left as it is. */
export type ChangesOf<M extends Model> = { readonly [F in FieldOf<M>]?: ValueOf<M, F> | undefined }

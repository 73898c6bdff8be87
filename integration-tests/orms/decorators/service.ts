// The test compiles this with tsc, as standard decorators and as experimental ones.
import type { TransactionManager } from 'txscope'

type Decorator = (subject: object, place: unknown, descriptor?: PropertyDescriptor) => void

/** Keeps metadata on the method's function, as NestJS's decorators do. */
function tag(key: string): Decorator {
  const { defineMetadata } = Reflect as unknown as { defineMetadata(key: string, value: true, target: object): void }
  return (subject, _place, descriptor) => defineMetadata(key, true, descriptor?.value ?? subject)
}

export function defineService(txm: TransactionManager<unknown>) {
  class Service {
    readonly #amount: number

    constructor(amount: number) {
      this.#amount = amount
    }

    @txm.transactional()
    static async scopeName(): Promise<string> {
      return `${this.name}.${txm.current()?.name}`
    }

    @txm.transactional()
    async insert(id: number): Promise<number> {
      await txm.current()?.query('insert into entries values ($1, $2)', [id, this.#amount])
      return id
    }

    @txm.transactional({ name: 'batch' })
    async insertAll(...ids: number[]): Promise<void> {
      for (const id of ids) await this.insert(id)
    }

    @txm.transactional(function (this: { label: string }, isolation: 'serializable' | 'read committed') {
      return { name: this.label, isolation }
    })
    async describe(_isolation: 'serializable' | 'read committed'): Promise<unknown[]> {
      const tx = txm.current()
      return [tx?.name, (await tx?.query('show transaction_isolation'))?.rows[0]?.transaction_isolation]
    }

    @tag('above')
    @txm.transactional()
    @tag('below')
    async echo<T>(value: T): Promise<T> {
      return value
    }

    get label(): string {
      return `service ${this.#amount}`
    }
  }
  return Service
}

/** Never called: the compiler must take and refuse what is here. */
export function checkTypes(txm: TransactionManager<unknown>): unknown {
  const service = new (defineService(txm))(1)
  const generic: Promise<'kept'> = service.echo('kept' as const)
  // @ts-expect-error The parameters keep their types.
  void service.insert('one')

  class Mistakes {
    // @ts-expect-error A scope is asynchronous, so the method's type would lie.
    @txm.transactional()
    synchronous(): number {
      return 1
    }

    // @ts-expect-error A property is no method.
    @txm.transactional()
    property = async (): Promise<void> => {}

    // @ts-expect-error There is no such level.
    @txm.transactional({ isolation: 'snapshot' })
    async misspelt(): Promise<void> {}
  }
  return [generic, Mistakes]
}

/** What JavaScript, which has no compiler to stop it, might do. */
export function decorateProperty(txm: TransactionManager<unknown>): unknown {
  class Mistake {
    // @ts-expect-error A property is no method.
    @txm.transactional()
    property = async (): Promise<void> => {}
  }
  return Mistake
}

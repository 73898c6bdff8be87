import { forceRetries } from '@txscope/testing'
import { VersionConflictError } from 'txscope'
import { expect, test } from 'vitest'
import { describeTargets, openSource } from './targets.js'

interface Node {
  id?: number
  name: string
  version?: number
  parent?: Node
  children?: Node[]
}

await describeTargets((target) => {
  const rows = () => target.database.query('select name, version from nodes order by id')

  async function open(isTree: boolean) {
    const Nodes = new target.typeorm.EntitySchema<Node>({
      name: 'Node',
      tableName: 'nodes',
      columns: {
        id: { type: 'integer', primary: true, generated: true },
        name: { type: 'varchar' },
        version: { type: 'integer', version: true },
      },
      relations: {
        parent: { type: 'many-to-one', target: 'Node', inverseSide: 'children', treeParent: isTree },
        children: { type: 'one-to-many', target: 'Node', inverseSide: 'parent', treeChildren: isTree },
      },
      trees: isTree ? [{ type: 'materialized-path' }] : [],
    })
    await target.exec('drop table if exists nodes')
    const txm = target.createManager()
    const source = await openSource(target, txm, { entities: [Nodes], synchronize: true })
    return { txm, nodes: source.getRepository(Nodes) }
  }

  test('a node of a materialized path can be saved again after it is inserted and moved', async () => {
    const { txm, nodes } = await open(true)
    const first = await nodes.save<Node>({ name: 'first' })
    const second = await nodes.save<Node>({ name: 'second' })
    const leaf = await txm.run(() => nodes.save<Node>({ name: 'leaf', parent: first }))
    await txm.run(() => nodes.save(Object.assign(leaf, { parent: second })))
    await nodes.save(Object.assign(leaf, { name: 'moved' }))
    expect((await rows())[2]).toEqual({ name: 'moved', version: leaf.version })
    expect(await target.database.column('select mpath from nodes order by id')).toEqual(['1.', '2.', '2.3.'])
  })

  test("children can be saved after their parent's save() has moved them, also in a retry", async () => {
    const { txm, nodes } = await open(false)
    await nodes.save({ name: 'old', parent: await nodes.save({ name: 'parent' }) })
    const added = await nodes.save<Node>({ name: 'new' })
    const parent = await nodes.findOneOrFail({ where: { id: 1 }, relations: { children: true } })
    const [removed] = parent.children!.splice(0, 1, added)
    const stop = forceRetries(txm)
    await txm.run({ retry: { baseDelayMs: 0 } }, () => nodes.save(parent)).finally(stop)
    await nodes.save([Object.assign(removed!, { name: 'out' }), Object.assign(added, { name: 'in' })])
    expect((await rows()).slice(1)).toEqual([
      { name: 'out', version: 3 },
      { name: 'in', version: 3 },
    ])
  })

  test('a child that was out of date before it was moved still is', async () => {
    const { nodes } = await open(false)
    const child = await nodes.save<Node>({ name: 'child' })
    await target.exec("update nodes set name = 'theirs', version = 2")
    await nodes.save({ name: 'parent', children: [child] })
    await expect(nodes.save(child)).rejects.toThrow(VersionConflictError)
    expect((await rows())[0]).toEqual({ name: 'theirs', version: 3 })
  })
})

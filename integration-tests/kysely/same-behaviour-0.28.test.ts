import { useDatabase } from '#support/database'
import { useMariadb } from '#support/mariadb'
import { describeDifferential } from './describe-differential.js'
import { describeHabits } from './describe-habits.js'
import { describeWords } from './describe-words.js'
import { describeOnEachSystem } from './systems.js'

describeOnEachSystem(await useDatabase(), await useMariadb(), (system) => {
  describeWords(system)
  describeHabits(system)
  describeDifferential(system)
})

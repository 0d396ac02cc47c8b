import { print } from './load.ts'
import { memoryOverCalls } from './memory.ts'
import { fullOutage } from './outage.ts'
import { readsUnderFaults } from './reads.ts'
import { writesUnderFaults } from './writes.ts'

for (const benchmark of [readsUnderFaults, writesUnderFaults, fullOutage, memoryOverCalls]) print(await benchmark())

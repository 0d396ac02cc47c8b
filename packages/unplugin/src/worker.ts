// The entry of the thread in which a watching session generates.
import { type MessagePort, parentPort } from 'node:worker_threads'
import { createClient, serve } from './session/worker/rpc.ts'
import { createWorkerService, type MainService } from './session/worker/service.ts'

const main = parentPort as MessagePort
serve(main, createWorkerService(createClient<MainService>(main)))

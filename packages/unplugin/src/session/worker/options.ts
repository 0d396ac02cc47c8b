import {
  type Api,
  type OpenApiDocument,
  type OperationInfo,
  type Options,
  type ResolvedOptions,
  resolveOptions,
} from '@specwire/generator'
import { type Packed, pack, unpack } from '@specwire/generator/internal'
import type { Client } from './rpc.ts'

const hookNames = ['transform', 'operationName', 'generators'] as const
type HookName = (typeof hookNames)[number]

/** The options as they go to the worker. No function can, so it is told where to find each. */
export interface SentOptions {
  data: ResolvedOptions
  /** Closures, which only the main thread can call. */
  inline: HookName[]
  /** The worker loads these itself, so they cost the main thread nothing. */
  inConfigFile: HookName[]
}

/** Calls the inline functions for the worker. */
export interface HookService {
  transform(document: OpenApiDocument): OpenApiDocument | Promise<OpenApiDocument> | undefined
  operationName(operation: OperationInfo): string | undefined
  generate(index: number, api: Packed<Api>): Record<string, string> | undefined
}

export function createHookService({ transform, operationName, generators }: Options): HookService {
  return {
    transform: (document) => transform?.(document),
    operationName: (operation) => (typeof operationName === 'function' ? operationName(operation) : undefined),
    generate: (index, api) => generators?.[index]?.(unpack(api)),
  }
}

export function sendOptions({ mock, ...options }: ResolvedOptions, inline: Options): SentOptions {
  const given = hookNames.filter((name) => options[name] && typeof options[name] !== 'string')
  return {
    // JSON leaves the functions out, and keeps a null in the place of each generator.
    data: JSON.parse(JSON.stringify(options)),
    inline: given.filter((name) => inline[name]),
    inConfigFile: given.filter((name) => !inline[name]),
  }
}

const pick = (options: Options, names: HookName[]): Options =>
  Object.fromEntries(names.map((name) => [name, options[name]]))

export async function receiveOptions(sent: SentOptions, main: Client<HookService>): Promise<ResolvedOptions> {
  const { data, inline, inConfigFile } = sent
  // The generator checks each result, as it does that of any user's function.
  const proxies: Options = {
    transform: (document) => main.call('transform', [document]) as Promise<OpenApiDocument>,
    operationName: (operation) => main.callSync('operationName', [operation]),
    generators: data.generators?.map(
      (_, index) => (api) => main.callSync('generate', [index, pack(api)]) as Record<string, string>,
    ),
  }
  const stored = inConfigFile.length > 0 ? await resolveOptions({}, data.root) : {}
  return { ...data, ...pick(stored, inConfigFile), ...pick(proxies, inline) }
}

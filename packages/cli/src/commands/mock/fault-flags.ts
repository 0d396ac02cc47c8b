import type { FaultRule } from '@specwire/generator'
import { UsageError } from '../../exit.ts'

function valueFor(key: string, text: string | undefined): unknown {
  if (text === undefined) return true
  if (key === 'operation') return text
  if (key === 'latency' && /^\d+-\d+$/.test(text)) return text.split('-').map(Number)
  return /^\d*\.?\d+$/.test(text) ? Number(text) : text
}

/** `503` stands for `status=503`, and `truncated` for `body=truncated`. The mock checks the result. */
function ruleOf(flag: string): FaultRule {
  const members = flag.split(',').map((part): [string, unknown] => {
    const [, name = '', text] = /^([^=]*)(?:=(.*))?$/s.exec(part.trim()) ?? []
    if (name === '') throw new UsageError(`--fault ${flag} has an empty part. Write it as status=503,rate=0.2.`)
    if (/^\d{3}$/.test(name)) return ['status', Number(name)]
    if (name === 'truncated' || name === 'malformed') return ['body', name]
    const key = name === 'retry-after' ? 'retryAfter' : name
    return [key, valueFor(key, text)]
  })
  return Object.fromEntries(members)
}

export function faultsOf({ latency, fault = [] }: { latency?: string; fault?: string[] }): FaultRule[] {
  return [...(latency === undefined ? [] : [`latency=${latency}`]), ...fault].map(ruleOf)
}

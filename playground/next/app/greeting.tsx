'use client'
import type { ApiResult } from '@specwire/fetch'
import type { ReactNode } from 'react'

type Outcome<Result> = Result extends unknown ? Omit<Result, 'response'> : never

export function Greeting({ outcome }: { outcome: Outcome<ApiResult<'get', 'getUser'>> }): ReactNode {
  return outcome.ok ? <h1>Hello, {outcome.data.name}</h1> : <p role="alert">{outcome.error.message}</p>
}

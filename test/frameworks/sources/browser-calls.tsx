'use client'

import { useEffect, useState } from 'react'
import { api, computedCall, shown } from './api-client'

const namedCall = () => api.get('getCurrentUser').then(shown)

export function BrowserCalls() {
  const [named, setNamed] = useState('')
  const [computed, setComputed] = useState('')
  useEffect(() => {
    namedCall().then(setNamed)
  }, [])
  return (
    <>
      <output id="browser">{named}</output>
      <output id="browserComputed">{computed}</output>
      <button type="button" onClick={() => Promise.all([namedCall().then(setNamed), computedCall().then(setComputed)])}>
        Call
      </button>
    </>
  )
}

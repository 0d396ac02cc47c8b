import { getRequestListener } from '@hono/node-server'
import express from 'express'
import { createApp, fromWebHandler, toNodeListener } from 'h3'
import { Hono } from 'hono'
import { toNodeHandler } from '../src/node.ts'

/** Each gives a listener that has `handle` below /api, as the manual mounts it. */
export const mounts = {
  Hono: (handle) =>
    getRequestListener(new Hono().all('/api/*', (c) => handle(c.req.raw)).fetch, { overrideGlobalObjects: false }),
  Express: (handle) => express().use('/api', toNodeHandler(handle)),
  'Express, after its JSON parser': (handle) => express().use(express.json()).use('/api', toNodeHandler(handle)),
  h3: (handle) => toNodeListener(createApp().use(fromWebHandler(handle))),
  'node:http': toNodeHandler,
}

// The build's entry for this folder. The generator copies the built files beside the routes that need them,
// so they import only each other, and types.
export { answers, bareString } from './answers.ts'
export { bodies, jsonBody, linesBody, rawBody } from './bodies.ts'
export { converter, converting, payload } from './converter.ts'
export { jsonEvents, mixedEvents, namedEvents, textEvents } from './events.ts'
export { jsonLines } from './json-lines.ts'
export { multipart } from './multipart.ts'
export { plainEvents } from './plain-events.ts'
export { segments } from './segments.ts'
export { spelt } from './spelt.ts'
export { styled } from './styled.ts'
export { querystring, urlencoded, wholeQuery } from './urlencoded.ts'

import { Window } from 'happy-dom'

export const window = new Window()
Object.assign(globalThis, { window, document: window.document })
globalThis.navigator ??= window.navigator

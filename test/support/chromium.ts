import { onPath } from './on-path.ts'

export const chromiumPath = onPath(
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome.exe',
)

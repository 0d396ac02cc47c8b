# This file keeps pnpm from looking further up, so the site stays out of the repository's workspace.
allowBuilds:
  esbuild: false

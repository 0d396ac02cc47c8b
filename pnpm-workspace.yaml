packages:
  - packages/*
  - playground/*
  - test/moving
  - test/packaging
  - test/queries
  - test/setups
  - test/typescript-7

allowBuilds:
  "@scarf/scarf": false
  esbuild: false
  msw: false
  sharp: false
  core-js: false

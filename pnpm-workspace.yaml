packages:
  - packages/*
  - playground/*
  - test/moving
  - test/packaging
  - test/setups
  - test/typescript-7

allowBuilds:
  esbuild: false
  msw: false
  sharp: false
  core-js: false

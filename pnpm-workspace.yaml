packages:
  - packages/*
  - playground/*
  - test/packaging
  - test/typescript-7

allowBuilds:
  esbuild: false
  msw: false
  sharp: false
  core-js: false

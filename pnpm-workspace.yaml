packages:
  - packages/*
  - playground/*
  - test/typescript-7

allowBuilds:
  esbuild: false
  msw: false
  sharp: false
  core-js: false

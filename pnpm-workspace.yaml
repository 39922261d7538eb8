packages:
  - packages/*
  - tests
allowBuilds:
  esbuild: false

packages:
  - packages/*
  - apps/*
  - tests

# Any `pnpm SCRIPT` installs first, so a fresh clone needs one command.
verifyDepsBeforeRun: install

allowBuilds:
  esbuild: false
  pnpm: true
  # A native peer in the benchmark, which compiles it on first use. Installing needs no compiler.
  roaring: false

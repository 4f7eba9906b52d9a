packages:
  - packages/*
  - apps/*

# Any `pnpm SCRIPT` installs first, so a fresh clone needs one command.
verifyDepsBeforeRun: install

allowBuilds:
  esbuild: false
  pnpm: true

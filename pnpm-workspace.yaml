packages:
  - packages/*
  - apps/*

# Scripts never install on their own: scripts/setup.mjs does it once.
verifyDepsBeforeRun: false

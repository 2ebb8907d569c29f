packages:
  - packages/*
  - tests
  - bench

catalog:
  "@types/node": ^20.19.0
  fast-check: 4.11.0
  # Receipts replay only with the very solver that made them.
  highs: 1.15.4
  typescript: 7.1.2
  vite: 8.4.4
  vitest: 4.1.12
# For speed only: it skips the guess at a language, 0.1 s for each command, and finds ASCII sooner.
patchedDependencies:
  jschardet@4.1.0: patches/jschardet@4.1.0.patch

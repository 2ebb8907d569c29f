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

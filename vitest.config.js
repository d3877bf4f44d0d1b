import {defineConfig} from 'vitest/config'

export default defineConfig({
  test: {
    include: ['packages/*/test/**/*.test.js', 'test/*.test.js'],
    testTimeout: 120_000,
    // Tests load the built packages as Node does for a user.
    server: {deps: {external: [/\/packages\/[^/]+\/dist\//]}}
  }
})

import {fileURLToPath} from 'node:url'
import {defineConfig} from 'vitest/config'

export default defineConfig({
  root: fileURLToPath(new URL('../..', import.meta.url)),
  test: {
    include: ['test/hosts/*.test.js'],
    // Each host's build takes every core.
    fileParallelism: false,
    testTimeout: 600_000,
    hookTimeout: 1_200_000,
    server: {deps: {external: [/\/packages\/[^/]+\/dist\//]}}
  }
})

import {availableParallelism, tmpdir} from 'node:os'
import {join} from 'node:path'
import {defineConfig} from 'vitest/config'

const slow = '**/*.slow.test.js'

// `vitest run --mode slow` runs the tests that take seconds each, and only those.
export default defineConfig(({mode}) => ({
  test: {
    include: ['packages/*/test', 'test'].map((folder) =>
      mode === 'slow' ? `${folder}/*.slow.test.js` : `${folder}/*.test.js`
    ),
    exclude: mode === 'slow' ? [] : [slow],
    // The default leaves one core idle, which is half of a small machine.
    maxWorkers: availableParallelism(),
    // Loading every engine anew for each file would take a quarter of the run.
    isolate: false,
    // The tests' many builds would push the user's own out of the cache.
    env: {XDG_CACHE_HOME: join(tmpdir(), 'blocklink-tests')},
    testTimeout: 120_000,
    // Removing a site of thousands of pages takes a busy disk many seconds.
    hookTimeout: 120_000,
    // Tests load the built packages as Node does for a user.
    server: {deps: {external: [/\/packages\/[^/]+\/dist\//]}}
  }
}))

import {resolve} from 'node:path'
import {type Diagnostic, formatDiagnostic} from '@blocklink/core'
import {diagnosticKey} from '@blocklink/core/internal'
import {wayTo} from '@blocklink/vault/internal/node'
import type {EleventyConfig} from './eleventy.js'
import type {Options} from './options.js'
import type {PrivateApi} from './private-api.js'

/** Make the function that reports a problem once a build, however many pages embed it. */
export function reporter(
  config: EleventyConfig,
  api: PrivateApi,
  {root = config.directories.input, onDiagnostic}: Options
): (diagnostic: Diagnostic) => void {
  const reported = new Set<string>()
  config.on('eleventy.before', () => reported.clear())

  return (diagnostic) => {
    const key = diagnosticKey(diagnostic)
    if (reported.has(key)) return
    reported.add(key)
    onDiagnostic?.(diagnostic)
    const path = diagnostic.path && wayTo('.', resolve(root, diagnostic.path))
    api.warn(formatDiagnostic({...diagnostic, path}))
  }
}

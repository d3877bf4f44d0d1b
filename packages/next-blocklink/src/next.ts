// The parts of Next's config that are used here.

export interface Loader {
  loader: string
  options?: Partial<Record<'remarkPlugins' | 'recmaPlugins', unknown[] | null>>
}

export interface WebpackConfig {
  module: {rules: Array<{use?: unknown} | undefined>}
}

interface TurbopackRule {
  loaders?: Array<Loader | string>
}

export interface NextConfig {
  basePath?: string
  trailingSlash?: boolean
  distDir?: string
  experimental?: {mdxRs?: unknown}
  turbopack?: {rules?: Record<string, TurbopackRule | TurbopackRule[]>}
  webpack?: ((config: WebpackConfig, context: unknown) => WebpackConfig) | null
}

export const phases = {
  build: 'phase-production-build',
  dev: 'phase-development-server'
} as const

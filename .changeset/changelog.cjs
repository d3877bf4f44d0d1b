// The packages share one version, so a changelog need not list the updates of their dependencies on each other.
module.exports = {
  getReleaseLine: async ({summary}) => `- ${summary.replaceAll('\n', '\n  ')}`,
  getDependencyReleaseLine: async () => ''
}

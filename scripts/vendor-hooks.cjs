// pnpm's hooks for the tarballs that `vendor.js` packs.

/**
 * A project lists each Blocklink package that it needs, as a file. Among themselves they are optional
 * peers, which every package manager takes from the project. As dependencies, pnpm and Yarn would
 * look for them on the registry, where anyone could claim the names.
 */
function beforePacking(manifest) {
  const ours = new Set(process.env.BLOCKLINK_VENDORED.split(' '))
  for (const [name, version] of Object.entries(manifest.dependencies ?? {})) {
    if (!ours.has(name)) continue
    delete manifest.dependencies[name]
    manifest.peerDependencies = {...manifest.peerDependencies, [name]: version}
    manifest.peerDependenciesMeta = {...manifest.peerDependenciesMeta, [name]: {optional: true}}
  }
  return manifest
}

module.exports = {hooks: {beforePacking}}

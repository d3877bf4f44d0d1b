// This entry is for Blocklink's own packages, which pin this one's version. It is not a public interface.
export {catchUp} from './disk/catch-up.js'
export {foldersUpFrom, inside, isPathInside, pathFromFolder, realPath} from './disk/paths.js'
export {whenUnlocked} from './disk/retry.js'
export {
  markedFolder,
  obsidianVaultOf,
  readSettings,
  settingsOrError,
  vaultAround
} from './disk/settings.js'
export type {DiskSource} from './disk/source.js'
export {isFile, isFolder} from './disk/stamp.js'
export {readInside} from './disk/text-files.js'
export {type Changes, VaultWatcher} from './disk/watch.js'
export {applyCommand} from './disk/write/apply.js'
export {readJournal} from './disk/write/journal.js'
export {isLocked, withLock} from './disk/write/lock.js'
export {progressOf} from './disk/write/recover.js'
export {sideEffectsOf} from './disk/write/side-effects.js'

// This entry is for Blocklink's own packages, which pin this one's version. It is not a public interface.

export {check} from './edit/check.js'
export {formatDate} from './edit/create/dates.js'
export {staleDefinitions} from './edit/fix/definitions.js'
export {isBase, isCanvas} from './file-kinds.js'
export {findUrl} from './find-url.js'
export {type Link, linkOf, linksOf} from './graph.js'
export {privacyWarnings} from './privacy/problems.js'
export {canvasFile, checkCanvas, publishedCanvas, readCanvas} from './published/canvas.js'
export {isGardenHome, Routes} from './published/routes.js'
export {
  allDiagnostics,
  commandOptions,
  inOrder,
  leftOutOf,
  pageOptions,
  publishedView
} from './published/view.js'
export {storeOf} from './resolver.js'
export {configName, type Settings, withSettings} from './settings/settings.js'
export {Store, type StoreHooks} from './store.js'
export {duplicateUrl} from './url-clashes.js'
export {isDeviceName, windowsPathError} from './windows-names.js'

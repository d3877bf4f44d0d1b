// For Blocklink's own packages, which pin this one's version. Not public interface.
export {check} from './edit/check.js'
export {findUrl} from './find-url.js'
export {Routes} from './published/routes.js'
export {allDiagnostics, commandOptions, leftOutOf, pageOptions} from './published/view.js'
export {type Settings, withSettings} from './settings/settings.js'
export {isSkipped} from './skipped.js'
export {Store, type StoreHooks} from './store.js'
export {storeOf} from './vault.js'

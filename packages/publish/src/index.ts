export {PublishError} from './error.js'
export {type PublishOptions, publish, type Report} from './publish.js'

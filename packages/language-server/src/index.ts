export {listen} from './server.js'

export {default} from '../notes/today.md'

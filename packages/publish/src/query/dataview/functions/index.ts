import type {Functions} from '../../functions.js'
import {constructors} from './constructors.js'
import {listFunctions} from './lists.js'
import {textFunctions} from './texts.js'

/** Every function in Dataview's manual. */
export const functions: Functions = {...constructors, ...listFunctions, ...textFunctions}

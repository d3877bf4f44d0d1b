import {listen} from '@blocklink/language-server'

listen()

import { catalogue } from './generated/rest'
import { addLanguages } from './languages'

addLanguages(catalogue)

import { MdInput } from 'mdinput'
import { sharing } from '../page/sharing.jsx'
import alone from './mdinput.jsx'

export default { ...alone, ...sharing(MdInput) }

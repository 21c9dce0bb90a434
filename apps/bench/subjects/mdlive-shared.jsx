import { MdLive } from 'mdinput/live'
import { sharing } from '../page/sharing.jsx'
import alone from './mdlive.jsx'

export default { ...alone, ...sharing(MdLive) }

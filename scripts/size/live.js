export { MdLive } from 'mdinput/live'

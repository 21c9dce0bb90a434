import { plainActions, plainCommands, type BuiltIns } from '@mdinput/field'
import { features } from './features'

/** All that a toolbar or a keymap can name. */
export const builtIns: BuiltIns = {
  ...plainCommands,
  ...plainActions,
  ...Object.fromEntries(features.flatMap(({ action }) => (action ? [[action.id, action]] : []))),
}

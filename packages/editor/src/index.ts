// What MdLive shares with MdEditor. Users get public.ts.
export * from './public'
export { defaultEditorLabels } from './labels'
export { withCommands, commandsOf } from './plugin-commands'
export { check, defaultTools, TOOLS, type Tool } from './props'
export { useIsWide } from './use-is-wide'
export { useTools, type OutlineSource } from './use-tools'

import type { PreviewOptions } from '@mdinput/preview'
import type { MdInputProps } from '@mdinput/react'
import { codeLanguage } from '@mdinput/text'
import type { MdEditorLabels } from './labels'

/** One of MdEditor's two tabs. */
export type Tab = 'write' | 'preview'
export type Panel = 'outline' | 'cheatSheet'
/** A tool in the bar under the text. */
export type Tool = Panel | 'wordCount' | 'fullScreen'

/** All props of MdInput, the preview's options, and these. `minRows` and `maxRows` default to 6 and 24. */
export type MdEditorProps = Omit<MdInputProps, 'labels' | 'onError' | 'plugins'> &
  Omit<PreviewOptions, 'labels' | 'highlight'> & {
    /**
     * `auto`, the default, shows text and preview side by side once the editor is 720 px wide, and in tabs
     * below that. A server renders `auto` as tabs.
     */
    mode?: 'tab' | 'split' | 'auto'
    /**
     * The open tab, if you control it. Follow `onTabChange`, so that focusing the text can bring the Write tab
     * forward.
     */
    tab?: Tab
    /** The tab to start on. Default `write`. */
    defaultTab?: Tab
    /** Called when another tab should open. */
    onTabChange?: (tab: Tab) => void
    /** The tools in the bar under the text. By default all four. An empty list removes the bar. */
    tools?: readonly Tool[]
    /** False lets the text and the preview scroll apart. */
    linkScroll?: boolean
    /** A class for the preview. */
    previewClassName?: string
    /** Replaces any string of the field, the preview or the editor. Pass a locale to translate them all. */
    labels?: MdEditorLabels
  }

const MODES = ['tab', 'split', 'auto']
const TABS = ['write', 'preview']
export const TOOLS: readonly Tool[] = ['outline', 'cheatSheet', 'wordCount', 'fullScreen']

/** Code has no outline, words or Markdown to look up. */
export const defaultTools = (props: { language?: string }): readonly Tool[] =>
  codeLanguage(props) ? ['fullScreen'] : TOOLS

export const check = (
  name: string,
  value: string | undefined,
  allowed: readonly string[],
): void => {
  if (value === undefined || allowed.includes(value)) return
  throw new TypeError(`mdinput: ${name} takes ${allowed.join(', ')}, but not "${value}".`)
}

export const checkProps = ({ mode, tab, defaultTab, tools }: MdEditorProps): void => {
  check('mode', mode, MODES)
  check('tab', tab, TABS)
  check('defaultTab', defaultTab, TABS)
  for (const tool of tools ?? []) check('tools', tool, TOOLS)
}

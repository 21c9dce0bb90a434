import type { PreviewOptions } from '@mdinput/preview'
import type { MdInputProps } from '@mdinput/react'
import { codeLanguage } from '@mdinput/text'
import type { MdEditorLabels } from './labels'

export type Tab = 'write' | 'preview'
export type Panel = 'outline' | 'cheatSheet'
export type Tool = Panel | 'wordCount' | 'fullScreen'

export type MdEditorProps = Omit<MdInputProps, 'labels' | 'onError' | 'plugins'> &
  Omit<PreviewOptions, 'labels' | 'highlight'> & {
    /** `auto` splits the editor when it is wide enough, and gives it tabs when it is not. */
    mode?: 'tab' | 'split' | 'auto'
    tab?: Tab
    defaultTab?: Tab
    onTabChange?: (tab: Tab) => void
    /** What the bar under the text offers. An empty list removes the bar. */
    tools?: readonly Tool[]
    /** False lets the text and the preview scroll apart. */
    linkScroll?: boolean
    previewClassName?: string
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

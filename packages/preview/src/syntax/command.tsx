import { insertBlock } from '@mdinput/core'
import { joinSelection, splitSelection, type Styler } from '@mdinput/text'
import type { ReactElement } from 'react'
import { defaultPreviewLabels } from '../labels'
import type { PluginCommand } from '../options'

type Template = [before: string, sample: string, after: string]

/** Stands for the content's ends while `insertBlock` adds blank lines and container prefixes. */
const EDGE = '\uFFFF'

/** Makes a block of the selection, or of a sample, and leaves that selected. */
export const blockAround =
  ([before, sample, after]: Template): Styler =>
  (state, options) => {
    const block = before + EDGE + (state.selection.trim() || sample) + EDGE + after
    const placed = insertBlock(block)({ ...state, selection: '' }, options)
    const { value } = joinSelection(placed)
    const [start, end] = [value.indexOf(EDGE), value.lastIndexOf(EDGE)]
    if (start < 0) return state
    return splitSelection({
      value: value.replaceAll(EDGE, ''),
      selectionStart: start,
      selectionEnd: end - 1,
    })
  }

export const commandIcon = (path: string): ReactElement => (
  <svg
    className="md-icon"
    width="18"
    height="18"
    viewBox="0 0 20 20"
    fill="none"
    stroke="currentColor"
    strokeWidth="1.6"
    strokeLinecap="round"
    strokeLinejoin="round"
    aria-hidden="true"
  >
    <path d={path} />
  </svg>
)

/** The id is a label's name, by which the toolbar finds the translation. */
export const blockCommand = (
  id: keyof typeof defaultPreviewLabels,
  iconPath: string,
  template: Template,
): PluginCommand => ({
  id,
  label: defaultPreviewLabels[id],
  style: blockAround(template),
  icon: commandIcon(iconPath),
})

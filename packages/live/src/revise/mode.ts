import * as core from '@mdinput/core'
import type { Mode } from '@mdinput/field'
import { markdownMode } from '@mdinput/react'
import { firstOf, pipe } from '@mdinput/text'

/** The keys of formatted text. Deleting is left to `revising`, which sees every way of doing it. */
export const formattedMode: Mode = /* @__PURE__ */ (() => ({
  ...markdownMode,
  type: (char, isPaired) => firstOf(core.typeOverCloser(char), markdownMode.type(char, isPaired)),
  enter: core.visibleEnter,
  softBreak: core.visibleSoftBreak,
  indent: firstOf(core.toAddress, markdownMode.indent),
  backspace: pipe(),
  deleteSelection: pipe(),
  formatted: {
    replace: (text) => firstOf(core.replaceVisible(text), core.typeVisible(text)),
    find: core.findVisible,
    replaceMatches: core.replaceVisibleMatches,
  },
}))()

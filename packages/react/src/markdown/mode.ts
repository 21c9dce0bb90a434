import * as core from '@mdinput/core'
import { decodeEntity } from '@mdinput/dom'
import { labeller, type Mode } from '@mdinput/field'
import { diff, firstOf, lineStart, type TextState } from '@mdinput/text'
import { markdownLabels } from '@mdinput/ui'

const label = /* @__PURE__ */ labeller(markdownLabels)

const endsMarker = ({ value, selectionStart: caret }: TextState): boolean =>
  /^[\s>]*([-+*]|\d+[.)]) +(\[.\] )?$/.test(value.slice(lineStart(value, caret), caret))

const describe: Mode['describe'] = (id, before, after, labels) => {
  if (id === 'toggleTask') {
    const checked = diff(before.value, after.value).inserted[0] === 'x'
    return label(labels, checked ? 'taskChecked' : 'taskUnchecked')
  }
  if (id === 'enter') {
    const name = endsMarker(after) ? 'listItem' : endsMarker(before) && 'listEnded'
    return name ? label(labels, name) : undefined
  }
  const level = id === 'heading' && core.contextAt(after).headingLevel
  return level ? `${label(labels, 'heading')} ${level}` : undefined
}

export const markdownMode: Mode = {
  ...core.markdownPairs,
  type: (char, isPaired) => firstOf(core.typeInFence(char, isPaired), core.typeOverMarker(char)),
  needsEnter: core.isInFence,
  enter: core.enter,
  softBreak: core.softBreak,
  indent: core.indent,
  outdent: core.outdent,
  moveLineUp: core.moveLineUp,
  moveLineDown: core.moveLineDown,
  backspace: core.backspace,
  deleteSelection: core.deleteSelection,
  formatsAt: core.formatsAt,
  contextAt: core.contextAt,
  asideKindAt: core.asideKindAt,
  linkAt: (state) => core.linkAt(state, decodeEntity),
  describe,
}

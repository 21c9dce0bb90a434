// A writer who types a text key by key, and accepts the markers and indentation that the field supplies.
import { Field, Keyboard } from '@mdinput/field'
import { deleteBackward, insert } from '@mdinput/text'
import { markdownMode } from '../markdown/mode'

/** A field with no page. A key that it leaves does what it does in a textarea. */
export function keysOf({ left = '', selection = '', right = '' } = {}, options = {}, mode) {
  const nothing = () => undefined
  const owner = {
    options,
    surface: { show: nothing, reveal: nothing, finishComposition: nothing },
    control: { sync: nothing },
    ...{ dispatched: nothing, speak: nothing, sender: { onKey: nothing } },
    setup: { mode: mode ?? markdownMode, commands: {}, shortcuts: [], keymap: [] },
  }
  const contents = {
    value: left + selection + right,
    selection: [[left.length, left.length + selection.length]],
  }
  const field = (owner.field = new Field(contents, owner.setup.mode, {}, owner))
  const keyboard = new Keyboard(field, () => true, owner)
  const press = (key, shiftKey = false) => {
    const plain = { Enter: insert('\n'), Backspace: deleteBackward }[key]
    if (!keyboard.down({ key, shiftKey }, false) && plain) field.run(plain)
    keyboard.up()
  }
  const type = (text) => {
    for (const char of text) if (!keyboard.type(char)) field.run(insert(char))
  }
  return { field, press, type }
}

const MARKER = /^([ \t>]*)([-+*]|\d+[.)])[ \t]+(\[[ xX]\] )?/
const FENCE = /^[\s>]*(```+|~~~+)\s*$/

const widthOf = (indentation = '') => indentation.replaceAll('\t', '    ').length

/**
 * Types `source` into an empty field. The writer looks only at the start of each new line, and never
 * goes back. A line that goes on with an item, and a quote's empty line, are ended as the manual says: with Shift+Enter.
 */
export function typeOut(source, options) {
  const { field, press, type } = keysOf({}, options)
  const above = () => field.state.value.slice(0, field.state.selectionStart).split('\n')
  const supplied = () => above().at(-1)
  const lines = source.split('\n')
  for (let index = 0; index < lines.length; index++) {
    const inFence = field.memory.withParseCache(() => markdownMode.needsEnter(field.state))
    const markerOf = (line) => (!inFence && MARKER.exec(line)) || []
    if (index) {
      const count = above().length
      const goesOn = /[^\s>]/.test(lines[index]) && !markerOf(lines[index])[0]
      press('Enter', goesOn || /^[\s>]*>\s*$/.test(lines[index - 1]))
      // The field may have written the empty line that was next.
      const isWritten = above().length > count + 1 && !/[^\s>]/.test(lines[index])
      if (isWritten && index + 1 < lines.length) index++
    }
    const line = lines[index]
    const [whole, indentation, marker, box = ''] = markerOf(line)
    const depth = () => widthOf(indentation) - widthOf(markerOf(supplied())[1])
    // An item goes to its level with Tab or Shift+Tab, and keeps the number that it is given.
    if (whole && markerOf(supplied())[0]) {
      if (depth() > 1) press('Tab')
      else for (let tries = 0; depth() < -1 && tries < 9; tries++) press('Tab', true)
    }
    const [own, , ownMarker = '', ownBox = ''] = markerOf(supplied())
    const isAlike = ownMarker.at(-1) === marker?.at(-1) && box.startsWith(ownBox)
    if (own && isAlike && !depth()) type(line.slice(whole.length - box.length + ownBox.length))
    // A closing fence is typed where the caret is, as the field is to find its place.
    else if (inFence && !supplied().trim() && (FENCE.test(line) || !line)) type(line.trimStart())
    else {
      const fits = () => line.startsWith(supplied()) || line === supplied().trimEnd()
      for (let tries = 0; !fits() && tries < 200; tries++) press('Backspace')
      type(line.slice(supplied().length))
    }
  }
  return field.state.value
}

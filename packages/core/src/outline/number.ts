import { isItem, isNumbered, numberOf, setNumber, shared, signOf, type Box, type Row } from './rows'

/** Gives an item's number to the one after it, for when the item goes. */
export const closeUp = (item: Box): void => {
  if (item.source?.after) setNumber(item.source.after, numberOf(item))
}

const alike = (a: Box, b?: Box): b is Box => isItem(b) && isNumbered(a) === isNumbered(b)

/** New items join the list beside them, and numbers count on wherever the order has changed. */
export const number = (rows: Row[]): void => {
  const pairs: [Box, Box | undefined][] = []
  let above: Box[] = []
  for (const { boxes, block } of rows) {
    if (!block) continue
    const depth = shared(above, boxes)
    boxes.slice(depth).forEach((box, index) => {
      if (isItem(box)) pairs.push([box, index ? undefined : above[depth]])
    })
    above = boxes
  }
  const adopt = (box: Box, model: Box): void => {
    box.marker = box.marker.slice(0, -1) + signOf(model)
    box.lead = model.lead
    box.step = model.step
  }
  // The list below has its say first, so that the list above has the last word.
  for (const [box, before] of [...pairs].reverse()) {
    if (!alike(box, before) || !before.fresh) continue
    adopt(before, box)
    if (numberOf(before) === 1) setNumber(before, Math.max(1, numberOf(box) - box.step))
  }
  for (const [box, before] of pairs) {
    if (!alike(box, before)) continue
    if (box.fresh) adopt(box, before)
    const undisturbed =
      !box.fresh &&
      box.source?.before === before &&
      before.marker === before.source?.marker &&
      before.step === box.step
    if (undisturbed || signOf(box) !== signOf(before)) continue
    // Two lists that have met count as the first does, unless that had one item and no habit.
    if (before.source?.before || box.fresh) box.step = before.step
    setNumber(box, numberOf(before) + box.step)
  }
}

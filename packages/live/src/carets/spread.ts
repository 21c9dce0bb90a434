import { joinSelection, splitSelection, withLineFeeds, type Styler } from '@mdinput/core'
import { editBetween, mapSpan, spanOf, stateOf, type Span } from '@mdinput/field'

export type Carets = { spans: readonly Span[]; main: number }

/**
 * Makes a Styler apply at every caret, one after the other. `otherwise` is what a key does where its
 * Styler declines. `done` is told where the carets end up.
 */
export const spread =
  (
    styler: Styler,
    { spans, main }: Carets,
    done: (carets: Carets) => void,
    otherwise?: Styler,
  ): Styler =>
  (state, options) => {
    const original = joinSelection(state).value
    const apply = (style: Styler, text: string, span: Span) => {
      const before = stateOf(text, span)
      const given = splitSelection(before)
      const next = style(given, options)
      if (next === given) return undefined
      const [left, selection, right] = [next.left, next.selection, next.right].map(withLineFeeds)
      const after = joinSelection({ left: left!, selection: selection!, right: right! })
      return { after, change: editBetween(before, after).change }
    }
    const alone = spans.map((span) => apply(styler, original, span))
    if (!alone.some(Boolean)) return state

    // Two carets in one word or heading ask for the same edit, and a second toggle would undo it.
    const made = new Set<string>()
    let text = original
    let now = spans
    for (const [index, own] of alone.entries()) {
      const edit = JSON.stringify(own?.change)
      if (own?.change.length && made.has(edit)) continue
      made.add(edit)
      const style = own ? styler : otherwise
      const step = style && apply(style, text, now[index]!)
      if (!step) continue
      text = step.after.value
      now = now.map((span, at) => (at === index ? spanOf(step.after) : mapSpan(span, step.change)))
    }
    done({ spans: now, main })
    return splitSelection(stateOf(text, now[main]!))
  }

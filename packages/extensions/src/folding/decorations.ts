import type { EditorState, Extension } from '@codemirror/state'
import {
  Decoration,
  EditorView,
  ViewPlugin,
  WidgetType,
  type DecorationSet,
} from '@codemirror/view'
import { fold, linesIn, unfold } from './commands'
import { editorOf, folds, hides, sectionsOf, type Fold } from './folds'
import { label } from './labels'

/** Stands for the hidden lines. It has no height, and CodeMirror is told so before it has measured. */
class Gap extends WidgetType {
  override get estimatedHeight(): number {
    return 0
  }

  toDOM(): HTMLElement {
    return document.createElement('div')
  }
}

/** The dots after a folded line. */
class Dots extends WidgetType {
  constructor(readonly name: string) {
    super()
  }

  override eq({ name }: Dots): boolean {
    return name === this.name
  }

  toDOM(view: EditorView): HTMLElement {
    const button = document.createElement('button')
    Object.assign(button, {
      type: 'button',
      className: 'md-fold-dots',
      tabIndex: -1,
      title: this.name,
    })
    button.setAttribute('aria-label', this.name)
    button.addEventListener('mousedown', (event) => event.preventDefault())
    button.addEventListener('click', () =>
      unfold(view, ({ headEnd }) => headEnd === view.posAtDOM(button)),
    )
    return button
  }
}

/** The folds that are in no other, in the order of the text. */
function outermost(state: EditorState): Fold[] {
  const all = state.field(folds)
  return all
    .filter((each) => !all.some((outer) => hides(outer, each.headEnd)))
    .sort((a, b) => a.from - b.from)
}

function hiddenLines(state: EditorState): DecorationSet {
  const gap = Decoration.replace({ block: true, widget: new Gap() })
  return Decoration.set(
    outermost(state).flatMap((each) => {
      const name = label(state.facet(editorOf), 'unfold', { count: linesIn({ state }, each) })
      const dots = Decoration.widget({ widget: new Dots(name), side: 2 })
      return [dots.range(each.headEnd), gap.range(each.headEnd + 1, each.to)]
    }),
    true,
  )
}

/** Gives each line that can be folded a class. The stylesheet draws its arrow, so the line's content stays as it is. */
function arrows({ state, viewport }: EditorView): DecorationSet {
  const folded = new Set(state.field(folds).map(({ from }) => from))
  const [open, closed] = ['md-foldable', 'md-foldable md-folded'].map((name) =>
    Decoration.line({ class: name }),
  )
  const starts = new Set<number>()
  let at = viewport.from
  for (const { headEnd, to } of [...outermost(state), { headEnd: viewport.to, to: viewport.to }]) {
    if (at <= headEnd && at <= viewport.to)
      for (const { from } of sectionsOf(state, at, Math.min(headEnd, viewport.to))) starts.add(from)
    at = Math.max(at, to + 1)
  }
  return Decoration.set(
    [...starts].map((from) => (folded.has(from) ? closed! : open!).range(from)),
    true,
  )
}

function clickOnArrow(event: MouseEvent, view: EditorView): boolean {
  const line = event.target as HTMLElement
  if (event.button || !line.classList.contains('md-foldable')) return false
  // The arrow is the only part of the line that lies outside its box.
  const { left, right } = line.getBoundingClientRect()
  if (left <= event.clientX && event.clientX <= right) return false
  const { from, to } = view.state.doc.lineAt(view.posAtDOM(line))
  const [section] = sectionsOf(view.state, from, to)
  return unfold(view, (each) => each.from === from) || Boolean(section && fold(view, section))
}

export const decorations = (): Extension => [
  EditorView.decorations.compute([folds], hiddenLines),
  ViewPlugin.define(
    (view) => ({
      arrows: arrows(view),
      update({ changes, docChanged, viewportChanged, state, startState }) {
        // A browser drops a composition when its line is rebuilt.
        if (view.compositionStarted) this.arrows = this.arrows.map(changes)
        else if (docChanged || viewportChanged || state.field(folds) !== startState.field(folds))
          this.arrows = arrows(view)
      },
    }),
    { decorations: (plugin) => plugin.arrows, eventHandlers: { mousedown: clickOnArrow } },
  ),
]

import { WidgetType, type EditorView } from '@codemirror/view'

const span = (className: string, text = ''): HTMLElement =>
  Object.assign(document.createElement('span'), { className, textContent: text })

/** Text that stands in for some source, such as a bullet or an entity. `hang` is in ems. */
export class Sign extends WidgetType {
  constructor(
    readonly text: string,
    readonly className = '',
    readonly hang = 0,
  ) {
    super()
  }

  override eq({ text, className, hang }: Sign): boolean {
    return text === this.text && className === this.className && hang === this.hang
  }

  toDOM(): HTMLElement {
    const element = span(this.className, this.text)
    if (this.hang) element.style.setProperty('--_hang', String(this.hang))
    return element
  }

  override ignoreEvent(): boolean {
    return false
  }
}

const BOX = /\[([ xX])\]/

const tick = (view: EditorView, input: HTMLInputElement): void => {
  const line = view.state.doc.lineAt(view.posAtDOM(input))
  const box = BOX.exec(line.text)
  if (!box) return
  const from = line.from + box.index + 1
  const insert = box[1] === ' ' ? 'x' : ' '
  view.dispatch({ changes: { from, to: from + 1, insert }, userEvent: 'tick' })
  // The field, or its parent, may have refused.
  input.checked = view.state.sliceDoc(from, from + 1) !== ' '
}

type Task = { checked: boolean; name: string; locked: boolean; number: string; hang: number }

export class Checkbox extends WidgetType {
  constructor(readonly task: Task) {
    super()
  }

  override eq({ task }: Checkbox): boolean {
    return (Object.keys(task) as (keyof Task)[]).every((key) => task[key] === this.task[key])
  }

  toDOM(view: EditorView): HTMLElement {
    const element = span('')
    const input = Object.assign(document.createElement('input'), { type: 'checkbox', tabIndex: -1 })
    // It is no part of the app's form, and the text keeps the focus.
    input.setAttribute('form', '')
    input.onmousedown = (event) => event.preventDefault()
    input.onclick = () => tick(view, input)
    element.append(span('md-live-hang md-live-bullet'), input)
    this.updateDOM(element)
    return element
  }

  override updateDOM(element: HTMLElement): boolean {
    const { checked, name, locked, number, hang } = this.task
    const input = Object.assign(element.querySelector('input')!, { checked, disabled: locked })
    input.setAttribute('aria-label', name)
    element.className = number ? 'md-live-task' : 'md-live-task md-live-bare'
    element.style.setProperty('--_hang', String(hang))
    element.firstChild!.textContent = number
    return true
  }
}

const SVG = 'http://www.w3.org/2000/svg'

export class AlertTitle extends WidgetType {
  constructor(
    readonly title: string,
    readonly path: string,
  ) {
    super()
  }

  override eq({ title, path }: AlertTitle): boolean {
    return title === this.title && path === this.path
  }

  toDOM(): HTMLElement {
    const element = span('', this.title)
    const icon = document.createElementNS(SVG, 'svg')
    icon.setAttribute('class', 'md-glyph')
    icon.setAttribute('viewBox', '0 0 16 16')
    icon.setAttribute('aria-hidden', 'true')
    icon.appendChild(document.createElementNS(SVG, 'path')).setAttribute('d', this.path)
    element.prepend(icon)
    return element
  }

  override ignoreEvent(): boolean {
    return false
  }
}

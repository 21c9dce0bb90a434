import { lazy } from '@mdinput/dom'
import type { MdPreviewProps } from '@mdinput/preview'
import type { ReactNode } from 'react'
import { Content, hasLooseText } from '../base/first-text'
import { MOUNT, RootElement } from '../base/root-element'
import { PREVIEW_OPTIONS } from './options'

const component = lazy(() => import('./component'))

/** `<md-preview>` */
export class PreviewElement extends RootElement<MdPreviewProps> {
  /** @internal */
  static override kinds = PREVIEW_OPTIONS

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'value', 'dir']
  }

  #value?: string
  /** A `value` that comes before the first drawing outranks the text between the tags. */
  #assigned = false
  /** Whether the value is the text between the tags, and so goes when that does. */
  #isContent = false
  #content = new Content(this, (text) => {
    this.#value = text
    this.#isContent = true
    this.update()
  })

  /** The Markdown to show. */
  get value(): string {
    if (!this.box) this.#readContent()
    return this.#value ?? ''
  }

  set value(text: string | null | undefined) {
    this.#value = String(text ?? '')
    this.#assigned = true
    this.#isContent = false
    this.update()
  }

  /** @internal */
  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    if (name === 'value') this.value = value
    else super.attributeChangedCallback(name, old, value)
    this.update()
  }

  protected start(box: HTMLElement): void {
    this.#readContent(true)
    // Until the renderer is here, and if it never comes, the source can be read.
    if (this.#value) box.append(this.#value)
    this.append(box)
  }

  protected override mend(box: HTMLElement): void {
    if (!this.contains(box) && this.#isContent) this.#value = ''
  }

  protected isOutdated(): boolean {
    return hasLooseText(this)
  }

  protected draw({ highlight, ...props }: Partial<MdPreviewProps>): ReactNode {
    const { MdPreview } = this.loaded(component) ?? {}
    if (!MdPreview) return undefined
    this.#assigned = false
    // A clone has lost its source, and keeps what was drawn until it is given one.
    if (this.#value !== undefined) this.#cloned?.remove()
    const colours = (highlight as unknown) === true ? undefined : highlight
    return (
      <MdPreview dir={this.dir || undefined} {...props} highlight={colours} value={this.#value} />
    )
  }

  get #cloned(): Element | undefined {
    return [...this.children].find((child) => child.className === MOUNT && child !== this.box)
  }

  #readContent(evenBlank = false): void {
    const text = this.#content.take([this.#cloned], evenBlank)
    if (this.#assigned || text === undefined) return
    this.#value = text
    this.#isContent = true
  }
}

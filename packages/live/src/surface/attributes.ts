const SHARED = /^(aria-|lang$|title$|inputmode$|enterkeyhint$|auto(capitalize|correct)$)/

/** The words of a label, less those of a field that it is around. */
const wordsOf = (node: Node): string =>
  (node as Element).classList?.contains('md-input')
    ? ''
    : (node.nodeValue ?? Array.from(node.childNodes, wordsOf).join(''))

/** What makes the view, to a screen reader and a keyboard, the control that the textarea is. */
export const attributesOf = (
  textarea: HTMLTextAreaElement,
  tabIndex = 0,
): Record<string, string> => {
  const disabled = textarea.matches(':disabled')
  // A label can be for the textarea only.
  const name = Array.from(textarea.labels, wordsOf).join(' ').trim()
  return {
    class: 'md-preview',
    // CodeMirror, being for code, turns these off.
    spellcheck: String(textarea.spellcheck),
    autocorrect: 'on',
    autocapitalize: 'sentences',
    ...(name && { 'aria-label': name }),
    ...(textarea.required && { 'aria-required': 'true' }),
    ...(disabled ? { 'aria-disabled': 'true' } : { tabindex: String(tabIndex) }),
    ...Object.fromEntries(
      [...textarea.attributes].flatMap(({ name, value }) =>
        SHARED.test(name) ? [[name, value]] : [],
      ),
    ),
  }
}

/** Sees to it that the textarea has a name, and that a `<label>` around the field points at it. */
export const nameField = (
  textarea: HTMLTextAreaElement,
  fallback: string,
): (() => void) | undefined => {
  const around = textarea.closest('label')
  // Left alone, such a label belongs to the first control inside it: a toolbar button.
  // With no control at all, it still names a field that was here before.
  if (around && !(around.htmlFor && around.control)) around.htmlFor = textarea.id
  if (textarea.labels?.length || textarea.matches('[aria-label], [aria-labelledby], [title]'))
    return undefined
  textarea.setAttribute('aria-label', fallback)
  return () => {
    if (textarea.getAttribute('aria-label') === fallback) textarea.removeAttribute('aria-label')
  }
}

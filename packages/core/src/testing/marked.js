/** Reads `a‸b` (a caret) or `a«b»` (a selection). With neither, the caret is at the end. */
export function parseMarked(marked) {
  const value = marked.replace(/[‸«»]/g, '')
  const start = marked.search(/[‸«]/)
  const selectionStart = start < 0 ? value.length : start
  const selectionEnd = marked.includes('»') ? marked.indexOf('»') - 1 : selectionStart
  return { value, selectionStart, selectionEnd }
}

export function formatMarked({ value, selectionStart, selectionEnd }) {
  const selection = value.slice(selectionStart, selectionEnd)
  const middle = selection ? `«${selection}»` : '‸'
  return value.slice(0, selectionStart) + middle + value.slice(selectionEnd)
}

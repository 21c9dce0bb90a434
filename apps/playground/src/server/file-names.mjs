/** The last part of a path, with nothing that a URL, a header or a file system treats specially. */
export function safeName(given) {
  const name = given
    .normalize()
    .split(/[/\\]/)
    .at(-1)
    .replace(/[^\p{L}\p{M}\p{N}._]+/gu, '-')
    .replace(/-?\.[.-]*/g, '.')
  return (
    [...name]
      .slice(-80)
      .join('')
      .replace(/^[.-]+|[.-]+$/g, '') || 'file'
  )
}

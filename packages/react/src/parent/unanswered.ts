/** A text that the parent has been told of, and has not passed back yet. */
export type Told = {
  /** Stands for the text, so that a parent that takes long keeps no copies of it alive. */
  print: string
  time: number
  /** Whether a render has come and gone without the answer. */
  late?: boolean
  withdrawn?: boolean
}

export const printOf = (text: string): string => {
  let hash = 0
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 16777619)
  return `${text.length} ${hash}`
}

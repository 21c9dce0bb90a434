/** A text that the parent has been told of, and has not passed back yet. */
export type Told = {
  /** Once it is late, only a fingerprint, so that a slow parent keeps no copies of the text alive. */
  text: string
  time: number
  /** Whether a render has come and gone without the answer. */
  late?: boolean
  takenBack?: boolean
}

const printOf = (text: string): string => {
  let hash = 0
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 16777619)
  return `${text.length} ${hash}`
}

export const markLate = (told: Told): void => {
  if (!told.late) told.text = printOf(told.text)
  told.late = true
}

/** Makes the test of whether `value` is a text that was told. */
export const echoes = (value: string): ((told: Told) => boolean) => {
  let print: string | undefined
  return ({ text, late }) => text === (late ? (print ??= printOf(value)) : value)
}

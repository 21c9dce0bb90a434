/** 0 for a letter, 1 for punctuation, 2 for a space or the edge: what the flanking rules ask. */
export const flank = (char = ' '): number =>
  /\s/.test(char) ? 2 : /[\p{P}\p{S}]/u.test(char) ? 1 : 0

/** Unicode's wide characters, less emoji, with all of Hangul and the selectors for ideographs. */
const CJK =
  /(?!\p{EPres})[\u{e0100}-\u{e01ef}\p{sc=Hang}\u20a9\u2329\u232a\u2630-\u2637\u268a-\u268f\u2e80-\u303e\u3041-\u3247\u3250-\ua4cf\uf900-\ufaff\ufe10-\ufe19\ufe30-\ufe6b\uff01-\uffee\u{16fe0}-\u{1b2ff}\u{1d300}-\u{1d376}\u{1f200}-\u{1f265}\u{20000}-\u{3fffd}]|[‘’“”]\ufe01/u

/**
 * Whether a run of markers can open and close a span. Chinese and Japanese put no space beside their
 * punctuation, so next to those scripts it does not count, unless the reading is `strict`.
 */
export function sidesOf(
  text: string,
  from: number,
  to: number,
  strict: boolean,
): [opens: boolean, closes: boolean] {
  // A variation selector goes with the character before it.
  const left = /(?:[^\s][\ufe00-\ufe0e]|[^])?$/u.exec(text.slice(Math.max(0, from - 3), from))![0]
  const right = /^[^]?/u.exec(text.slice(to, to + 2))![0]
  const [before, after] = [flank(left || ' '), flank(right || ' ')]
  const loose = !strict && (CJK.test(left) || CJK.test(right))
  const char = text[from]!
  // remark also reads `a**~~b~~**c`.
  const isTilde = (side: string): boolean => !strict && side === '~' && '*_'.includes(char)
  const opens = !after || (after === 1 && (before > 0 || loose)) || isTilde(right)
  const closes = !before || (before === 1 && (after > 0 || loose)) || isTilde(left)
  return char === '_'
    ? [opens && (before > 0 || !closes), closes && (after > 0 || !opens)]
    : [opens, closes]
}

import { attribute, SHEET, STYLE } from './parse'

/** Declarations by their names, in lower case. `own-font-family` is that of the style attribute. */
export type Style = Readonly<Record<string, string | undefined>>

export type Styles = {
  of(element: Element): Style
  /** What Word says of one level of one of its lists. */
  ofLevel(list: string, level: number): Style
}

const declarations = (text: string): Record<string, string> => {
  const style: Record<string, string> = Object.create(null)
  for (const part of text.toLowerCase().split(';')) {
    const colon = part.indexOf(':')
    const name = part.slice(0, Math.max(0, colon)).trim()
    const value = part
      .slice(colon + 1)
      .replace(/\s+/g, ' ')
      .replace('!important', '')
      .trim()
    if (name === 'font') {
      style['font-family'] = value
      const [, before = ''] = /^(.*?)[\d.]+(?:p[tx]|r?em|%)/.exec(value) ?? []
      style['font-weight'] = /bold|\b\d00\b/.exec(before)?.[0] ?? ''
      style['font-style'] = /italic|oblique/.exec(before)?.[0] ?? ''
    } else if (name) style[name] = value
  }
  return style
}

/** The rules that hold on every screen, by their selectors. Programs write only simple ones. */
const rulesIn = (sheet: string): Map<string, Style> => {
  const rules = new Map<string, Style>()
  const text = sheet.replace(/\/\*[^]*?(?:\*\/|$)|<!--|-->/g, '')
  let [depth, selectors] = [0, '']
  for (const [, before = '', brace] of text.matchAll(/([^{}]*)([{}]|$)/g)) {
    if (brace === '{') selectors = depth++ ? '' : before
    if (brace !== '}') continue
    depth = Math.max(0, depth - 1)
    const style = selectors && declarations(before)
    for (const each of style ? selectors.toLowerCase().split(',') : [])
      rules.set(each.trim(), { ...rules.get(each.trim()), ...(style as Style) })
    selectors = ''
  }
  return rules
}

/** Reads styles as they are written, since an inert page computes none and Office's are not CSS. */
export const stylesOf = (root: DocumentFragment): Styles => {
  const rules = rulesIn(
    Array.from(root.querySelectorAll(SHEET), (each) => each.textContent).join(''),
  )
  const known = new Map<string, Map<string, Style>>()
  const compute = (tag: string, classes: string, inline: string): Style => {
    const names = classes ? classes.toLowerCase().split(/\s+/) : []
    const selectors = [
      tag,
      ...names.map((name) => `.${name}`),
      ...names.map((name) => `${tag}.${name}`),
    ]
    const own = declarations(inline)
    return Object.assign({}, ...selectors.map((each) => rules.get(each)), own, {
      'own-font-family': own['font-family'],
    })
  }
  return {
    of(element) {
      const tag = element.localName
      const inline = attribute(element, STYLE)
      const classes = rules.size ? attribute(element, 'class') : ''
      const key = classes ? `${tag} ${classes}` : tag
      let alike = known.get(inline)
      if (!alike) known.set(inline, (alike = new Map()))
      let style = alike.get(key)
      if (!style) alike.set(key, (style = compute(tag, classes, inline)))
      return style
    },
    ofLevel: (list, level) => rules.get(`@list ${list}:level${level}`) ?? {},
  }
}

const POINTS: Record<string, number> = { pt: 1, px: 0.75, in: 72, cm: 28.35, mm: 2.835, em: 12 }

export const points = (length = ''): number | undefined => {
  const [, number, unit = 'pt'] = /^(-?[\d.]+)([a-z]+)?/.exec(length) ?? []
  return number ? Number(number) * (POINTS[unit] ?? 12) : undefined
}

export const ALIGNMENTS = ['left', 'center', 'right', 'justify'] as const
export const SIDES = ['left', 'right'] as const
/** Each has a class, with a shade for light and for dark pages. */
export const COLOURS = ['red', 'orange', 'yellow', 'green', 'blue', 'purple', 'gray'] as const

export type Paint = 'color' | 'background'

/** What a checked value does to its element. */
export type LayoutStyle = {
  className: string
  style?: { color?: string; backgroundColor?: string }
}

/** A kind of value: what it may be, for the hint, and its look if it is that. */
export type Setting = { allowed: string; read(value: string): LayoutStyle | undefined | false }

const HEX = /^#(?:[\da-f]{3}){1,2}$/

/** Whether black reads better than white on a colour. */
function isLight(hex: string): boolean {
  const digits = hex.length === 4 ? hex.replace(/\w/g, '$&$&') : hex
  const [red, green, blue] = digits.match(/\w\w/g)!.map((pair) => (parseInt(pair, 16) / 255) ** 2.2)
  return 0.2126 * red! + 0.7152 * green! + 0.0722 * blue! > 0.18
}

const paint = (name: Paint): Setting => ({
  allowed: `${COLOURS.join(', ')}, #rrggbb`,
  read(written) {
    const value = written.replace('grey', 'gray')
    if (COLOURS.some((colour) => colour === value))
      return { className: `md-${name} md-hue-${value}` }
    if (!HEX.test(value)) return undefined
    if (name === 'color') return { className: 'md-color', style: { color: value } }
    const className = `md-background md-on-${isLight(value) ? 'light' : 'dark'}`
    return { className, style: { backgroundColor: value } }
  },
})

const isBetween = (value: string, least: number, most: number): boolean =>
  /^(?:0|[1-9]\d?)$/.test(value) && +value >= least && +value <= most

const space = (name: string): Setting => ({
  allowed: '0–8',
  read: (value) => isBetween(value, 0, 8) && { className: `md-${name} md-size-${value}` },
})

const twelfths = (className: string, value: string): LayoutStyle | false =>
  value
    ? isBetween(value, 1, 12) && { className: `${className} md-twelfths md-size-${value}` }
    : { className }

const bare = (className: string): Setting => ({
  allowed: '',
  read: (value) => !value && { className },
})

export const SETTINGS: Record<string, Setting> = {
  ...Object.fromEntries(ALIGNMENTS.map((name) => [name, bare(`md-align-${name}`)])),
  color: paint('color'),
  background: paint('background'),
  margin: space('margin'),
  padding: space('padding'),
  columns: bare('md-columns'),
  column: { allowed: '1–12', read: (value) => twelfths('md-column', value) },
  float: {
    allowed: 'left, right, left 1–12, right 1–12',
    read(value) {
      const [, side, width = ''] = /^(left|right)(?: +(.*))?$/.exec(value) ?? []
      return side !== undefined && twelfths(`md-float-${side}`, width)
    },
  },
}

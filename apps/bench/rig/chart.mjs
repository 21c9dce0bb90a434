import { ms } from './report.mjs'

const [LEFT, TOP, ROW, PANEL, LABEL, MARGIN] = [230, 92, 28, 220, 104, 20]

// The chart paints its own background, so it reads on a page of either theme.
const STYLE = `
  svg { --paper: #fff; --edge: #d1d9e0; --ink: #1f2328; --quiet: #59636e; --bar: #aab4bf; --ours: #0969da }
  @media (prefers-color-scheme: dark) {
    svg { --paper: #0d1117; --edge: #3d444d; --ink: #f0f6fc; --quiet: #9198a1; --bar: #59636e; --ours: #4493f8 }
  }
  text { font: 13px system-ui, sans-serif; fill: var(--ink) }
  .title { font-size: 16px }
  .title, .heading, text.ours { font-weight: 600 }
  .quiet { font-size: 12px; fill: var(--quiet) }
  rect { fill: var(--bar) }
  rect.ours { fill: var(--ours) }
  rect.paper { fill: var(--paper); stroke: var(--edge) }
  line { stroke: var(--edge) }
`

const middleOf = (row) => TOP + ROW * (row + 0.5)
const text = (x, y, className, content, anchor = 'start') =>
  `<text x="${x}" y="${y + 4}" class="${className}" text-anchor="${anchor}">${content}</text>`

function panel({ title, bars }, index, rows) {
  const left = LEFT + index * PANEL
  const longest = Math.max(...bars.map(({ ratio }) => ratio).filter(Number.isFinite))
  return [
    text(left, TOP - 14, 'heading', title),
    `<line x1="${left}" x2="${left}" y1="${TOP}" y2="${TOP + rows.length * ROW}"/>`,
    ...bars.map(({ ratio, median }, row) => {
      const y = middleOf(row)
      if (!Number.isFinite(ratio)) return text(left + 6, y, 'quiet', ratio ? 'too slow' : 'not run')
      const width = Math.max(2, Math.round((ratio / longest) * (PANEL - LABEL)))
      const label = `${ratio.toFixed(ratio < 10 ? 1 : 0)}× <tspan class="quiet">${ms(median)} ms</tspan>`
      return (
        `<rect x="${left}" y="${y - 8}" width="${width}" height="16" rx="2" class="${rows[row].kind}"/>` +
        text(left + width + 6, y, rows[row].kind, label)
      )
    }),
  ]
}

/** Bars in one panel for each document, with one row for each editor. */
export function chart({ title, note, rows, panels }) {
  const width = LEFT + Math.max(3, panels.length) * PANEL + MARGIN
  const height = TOP + rows.length * ROW + MARGIN
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img">`,
    `<title>${title}</title>`,
    `<style>${STYLE}</style>`,
    `<rect class="paper" x="0.5" y="0.5" width="${width - 1}" height="${height - 1}" rx="8"/>`,
    text(MARGIN, 26, 'title', title),
    text(MARGIN, 47, 'quiet', note),
    ...rows.map(({ title, kind }, row) => text(LEFT - 10, middleOf(row), kind, title, 'end')),
    ...panels.flatMap((each, index) => panel(each, index, rows)),
    '</svg>\n',
  ].join('\n')
}

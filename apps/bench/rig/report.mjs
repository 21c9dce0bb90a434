export const ms = (time) => time.toFixed(time < 100 ? 1 : 0)
export const times = (ratio) => `${ratio.toFixed(ratio < 10 ? 2 : 0)}×`
export const kB = (bytes) => `${(bytes / 1e3).toFixed(1)} kB`
export const MB = (bytes) => `${(bytes / 1e6).toFixed(1)} MB`

/** `median / p95`, and the median as a multiple of the baseline's. */
export function timeCell(time, baseline) {
  if (!time) return ''
  if (time.median === Infinity) return 'too slow'
  const multiple = baseline && ` (${times(time.median / baseline.median)})`
  return `${ms(time.median)} / ${ms(time.p95)}${multiple ?? ''}`
}

export function printTable(title, note, head, rows) {
  const widths = head.map((_, column) =>
    Math.max(3, ...[head, ...rows].map((row) => String(row[column]).length)),
  )
  const line = (cells) =>
    `| ${cells.map((cell, column) => String(cell).padEnd(widths[column])).join(' | ')} |`
  const rule = widths.map((width) => '-'.repeat(width))
  console.log(['', `## ${title}`, '', note, '', ...[head, rule, ...rows].map(line)].join('\n'))
}

const target =
  (bound, holds) =>
  (name, measured, limit, format = times) =>
    // A run that is narrowed by flags does not measure everything.
    measured === undefined
      ? []
      : [
          {
            name,
            wanted: `${bound} ${format(limit)}`,
            measured: format(measured),
            holds: holds(measured, limit),
          },
        ]

export const atMost = target('≤', (measured, limit) => measured <= limit)
export const atLeast = target('≥', (measured, limit) => measured >= limit)

export function printTargets(targets) {
  if (targets.length === 0) return
  printTable(
    'Targets',
    `${targets.filter(({ holds }) => holds).length} of ${targets.length} hold.`,
    ['What', 'Target', 'Measured', 'Holds'],
    targets.map(({ name, wanted, measured, holds }) => [
      name,
      wanted,
      measured,
      holds ? 'yes' : '**no**',
    ]),
  )
}

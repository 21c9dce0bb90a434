import { CodeInput, type CompletionProvider } from 'mdinput/code'
import { jsonProblems } from '../json-problems'

const tables = new Map([
  ['gauges', ['id', 'name', 'garden', 'installed']],
  ['readings', ['gauge_id', 'day', 'millimetres']],
])

/** Strings and comments. One that runs up to the end is still open. */
const NOT_CODE = /'[^']*(?:'|$)|--.*|\/\*[^]*?(?:\*\/|$)/g

const columns: CompletionProvider = {
  trigger: '.',
  complete({ query, state: { value, selectionEnd } }) {
    const code = value.slice(0, selectionEnd - query.length).replace(NOT_CODE, ' ')
    const table = /(\w+)\.$/.exec(code.slice(-64))?.[1]!.toLowerCase() ?? ''
    return (tables.get(table) ?? [])
      .filter((name) => name.startsWith(query.toLowerCase()))
      .map((label) => ({ label, detail: table }))
  },
}

const settings = `{
  "gauge": "North bed",
  "alerts": [{ "over": 20, "notify": true }]
  "unit": "mm"
}`

const query = `-- The wettest gauges
SELECT gauges.name, sum(readings.millimetres)
FROM gauges JOIN readings ON readings.gauge_id = gauges.id
GROUP BY gauges`

export function CodeFields() {
  return (
    <div className="stack">
      <label htmlFor="settings">Settings</label>
      <CodeInput
        id="settings"
        language="json"
        defaultValue={settings}
        diagnostics={[jsonProblems]}
        diagnosticsDelay={150}
        lineNumbers
        currentLine
        autoPair
      />
      <label htmlFor="query">Query</label>
      <CodeInput
        id="query"
        language="sql"
        defaultValue={query}
        completions={[columns]}
        currentLine
        autoPair
      />
    </div>
  )
}

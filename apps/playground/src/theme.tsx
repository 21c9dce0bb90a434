import { Choice } from './choice'

export type Theme = 'light' | 'dark' | 'system'

const icon = (path: string) => (
  <svg width="16" height="16" viewBox="0 0 20 20" aria-hidden="true">
    <path d={path} />
  </svg>
)

const icons = {
  light: icon(
    'M10 6.8a3.2 3.2 0 1 0 .01 0M10 2v1.5m0 13V18M2 10h1.5m13 0H18M4.3 4.3l1.1 1.1m9.2 9.2 1.1 1.1m0-11.4-1.1 1.1m-9.2 9.2-1.1 1.1',
  ),
  dark: icon('M16.8 11.8A7 7 0 1 1 8.2 3.2a6 6 0 0 0 8.6 8.6'),
  system: icon(
    'M4.5 4h11A1.5 1.5 0 0 1 17 5.5v6.5a1.5 1.5 0 0 1-1.5 1.5h-11A1.5 1.5 0 0 1 3 12V5.5A1.5 1.5 0 0 1 4.5 4M7 16.5h6',
  ),
}

export function ThemeSwitch(props: { value: Theme; onChange: (theme: Theme) => void }) {
  const options = { light: 'Light', dark: 'Dark', system: 'System' }
  return <Choice name="Theme" options={options} icons={icons} {...props} />
}

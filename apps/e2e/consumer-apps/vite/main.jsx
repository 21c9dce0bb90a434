import { StrictMode, Suspense, lazy, version } from 'react'
import { createRoot } from 'react-dom/client'

const query = new URLSearchParams(location.search)
const theme = query.get('theme') ?? 'light'
document.documentElement.style.colorScheme = theme
window.reactVersion = version

const Field = lazy(async () => {
  if (query.has('prism')) {
    window.Prism = { manual: true }
    await import('./own-prism.js')
  }
  return query.has('editor') ? import('./editor.jsx') : import('./field.jsx')
})

createRoot(document.getElementById('root')).render(
  <StrictMode>
    <Suspense>
      <Field theme={theme} />
    </Suspense>
  </StrictMode>,
)

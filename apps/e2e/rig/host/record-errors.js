// Recorded inside the page, because classic WebDriver has no channel for errors.
window.pageErrors = []
{
  const record = (...parts) => window.pageErrors.push(parts.map(String).join(' '))
  const logError = console.error
  console.error = (...parts) => {
    record(...parts)
    logError(...parts)
  }
  addEventListener('error', (event) => record(event.message, event.error?.stack ?? ''))
  addEventListener('unhandledrejection', (event) => record(event.reason, event.reason?.stack ?? ''))
  addEventListener('securitypolicyviolation', (event) =>
    record('CSP violation:', event.violatedDirective, event.blockedURI),
  )
}

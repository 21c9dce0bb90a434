type Policy = { createHTML(html: string): string }
type TrustedTypes = { createPolicy(name: string, rules: Policy): Policy }
let policy: Policy | undefined

/** A page may require Trusted Types. If it refuses this policy, its own default one decides. */
const trusted = (html: string): string => {
  if (!policy) {
    policy = { createHTML: (html) => html }
    try {
      const { trustedTypes } = globalThis as { trustedTypes?: TrustedTypes }
      policy = trustedTypes?.createPolicy('mdinput', policy) ?? policy
    } catch {
      // The browser has reported it.
    }
  }
  return policy.createHTML(html)
}

/** Parses with the browser, into a template: there nothing runs, loads or is shown. */
export const parseInert = (html: string): DocumentFragment => {
  const template = document.createElement('template')
  template.innerHTML = trusted(html)
  return template.content
}

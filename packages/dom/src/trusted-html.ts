type Policy = { createHTML(html: string): string }
type TrustedTypes = { createPolicy(name: string, rules: Policy): Policy }
let policy: Policy | undefined

/** A page may require Trusted Types. If it refuses this policy, its own default one decides. */
export const trustedHtml = (html: string): string => {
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

/** An `http:` or `https:` address with no user name, behind which its real host could hide. */
export function webUrl(text: string): URL | undefined {
  if (!/^https?:\/\//i.test(text)) return undefined
  try {
    const url = new URL(text)
    return url.username || url.password ? undefined : url
  } catch {
    return undefined
  }
}

export const isOn = ({ hostname }: URL, hosts: string[]): boolean =>
  hosts.some((host) => hostname === host || hostname.endsWith(`.${host}`))

/** Unlike `dev.twitch.tv`, these are the site itself. Wikipedia has one for each language. */
const SAME_SITE = /^(?:www|m|mobile|old|new|np)\.|^[a-z-]+(?:\.m)?\.(?=wikipedia\.org$)/

/** A path on the app's own site. Browsers read `//host` and `/\host` as other sites. */
export const isLocalPath = (text: string): boolean => /^\/(?![/\\])\S*$/.test(text)

/** What an argument names on a site: the path of an address there, or the argument itself. */
export function pathOn(hosts: string[], argument = ''): { path: string; url?: URL } {
  const url = webUrl(argument)
  if (!url) return { path: argument }
  return hosts.includes(url.hostname.replace(SAME_SITE, ''))
    ? { path: url.pathname.replace(/^\/|\/$/g, ''), url }
    : { path: '' }
}

export function readable(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    // A stray % is then simply part of the name.
    return text
  }
}

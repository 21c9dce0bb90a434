import Prism from 'prismjs'

window.describePrism = () => ({
  isOwn: window.Prism === Prism,
  manual: Prism.manual,
  grammars: Object.entries(Prism.languages).map(([name, rules]) => [name, Object.keys(rules)]),
  hooks: Object.entries(Prism.hooks.all).map(([name, hooks]) => [name, hooks.length]),
})
window.prismBefore = window.describePrism()

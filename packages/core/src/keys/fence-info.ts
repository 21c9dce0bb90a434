// What follows a fence's opening marks is never shown. In chat apps, people write code there.

/** Languages whose names do not begin a line of code. */
const LANGUAGE =
  /^([cm]?[jt]sx?|(java|type)script|json[c5]?|html|xml|s?css|ya?ml|toml|ini|sql|mdx?|markdown|py|rb|rs|rust|c|cpp|c\+\+|c#|cs|csharp|kotlin|vue|svelte|graphql|mermaid|math|te?xt|console|shell)$/i

/** Languages that are named after a command, which may as well be the first word of the code. */
const COMMAND =
  /^((ba|z)?sh|python|ruby|go|java|php|perl|lua|swift|r|diff|docker(file)?|powershell)$/i

/** `js`, `c++`, `rust,ignore`, `js:app.js`, `js{1,3}` or `{r, echo=FALSE}`. */
const NAME =
  /^(?:\.?\w[\w+#.-]*(?:[:,][\w+#.,=-][^\s()]*|\{[\d, -]+\})?|\{[.=]?\w[^:{}]*\})(?=\s|$)/

/** `title="a.js"`, `{1,3}`, `[a.js]`, and the switches of documentation sites. */
const SETTINGS =
  /^(\s+([\w-]+=("[^"]*"|'[^']*'|\{.*\}|\S+)|\{[\d, -]+\}|\[[\w./ -]+\]|showLineNumbers|twoslash|npm2yarn|copy|live))*\s*$/

/** How much of the text after opening marks is a language and its settings. The rest is code. */
export const infoLength = (info: string): number => {
  const lead = info.length - info.trimStart().length
  const name = NAME.exec(info.slice(lead))?.[0] ?? ''
  const rest = info.slice(lead + name.length)
  if (!info.trim() || (name && SETTINGS.test(rest))) return info.length
  if (!LANGUAGE.test(name) || /^\s*[-+*/<>]?=/.test(rest)) return 0
  // One more word is a file's name or a switch, unless it has the signs of code.
  return /^\s+(\| )?[^\s(){}[\]<;"']+\s*$/.test(rest) ? info.length : lead + name.length
}

/** Whether a single word after opening marks is one that we do not know as a language. */
export const isUnknownWord = (info: string): boolean =>
  /^\s*[\w.-]+\s*$/.test(info) && !LANGUAGE.test(info.trim()) && !COMMAND.test(info.trim())

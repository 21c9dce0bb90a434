/** One line of a terminal session. Output has no prompt, and a continued command an empty one. */
export type ShellLine = { prompt?: string; text: string }

const SESSIONS = /^(?:console|terminal|shell-?session|sh-session)$/
const SCRIPTS = /^(?:sh|shell|bash|zsh|fish)$/
const PROMPT = /^(?:[\w.-]{1,64}@[\w.-]{1,64}\S{0,200}[$#%]|[$%❯])(?: |$)/
const ROOT_PROMPT = /^# /

/** Splits a session into prompts, commands and output. A plain script gives undefined. */
export function readSession(lines: string[], language: string): ShellLine[] | undefined {
  const isSession = SESSIONS.test(language)
  if (!isSession && !SCRIPTS.test(language)) return undefined
  // Where there are `$` prompts too, or in a script, `#` begins a comment.
  const prompts = isSession && !lines.some((line) => PROMPT.test(line)) ? ROOT_PROMPT : PROMPT
  const opening = lines.find((line) => line.trim() && !line.startsWith('#')) ?? ''
  if (!(isSession ? lines : [opening]).some((line) => prompts.test(line))) return undefined

  let continued = false
  return lines.map((line) => {
    const prompt = continued ? (/^> /.exec(line)?.[0] ?? '') : prompts.exec(line)?.[0]
    continued = prompt !== undefined && line.endsWith('\\')
    return { prompt, text: line.slice(prompt?.length) }
  })
}

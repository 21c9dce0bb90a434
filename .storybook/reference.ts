export type Member = {
  name: string
  description: string
  type: string
  control: 'boolean' | 'number' | 'text' | 'inline-radio' | false
  options?: string[]
}

export type Export = { name: string; description: string; signature?: string; members: Member[] }

declare const REFERENCE: Record<string, Export[]>

/** Every public export by entry, as read from the source when Storybook starts. */
export const reference = REFERENCE

export function membersOf(type: string): Member[] {
  const found = Object.values(reference)
    .flat()
    .find(({ name }) => name === type)
  if (!found) throw new Error(`No entry exports a type named ${type}.`)
  return found.members
}

import type { Field, Item } from '@mdinput/field'
import type { EditorHandle, Extension } from '../hook/editor'

/** Extensions, which may be added or removed at any time. `false` and `null` are skipped. */
export type ExtensionList = readonly (Extension | false | null | undefined)[]

type Running = { extension: Extension; stop?: (() => void) | void; codemirror?: object }

/** A Styler that has failed declines, by giving back its state. */
const orGiven = (name: string, result: unknown, given: unknown): unknown =>
  name === 'style' ? (result ?? given) : result

/** The app's extensions in one field. They are known by name, as they are often written inline. */
export class Extensions {
  #running = new Map<string, Running>()
  #guarded = new WeakMap<object, unknown>()

  constructor(private owner: { readonly field: Field; readonly editor: EditorHandle }) {}

  /** Those that have started. */
  get started(): Extension[] {
    return [...this.#running.values()].map(({ extension }) => extension)
  }

  get codemirror(): object[] {
    return [...this.#running.values()].flatMap(({ codemirror }) => codemirror ?? [])
  }

  /** The objects to use for a list. One that has been started may have state, so its first stays. */
  resolve(list: ExtensionList = []): Extension[] {
    if (!Array.isArray(list as unknown))
      throw new TypeError('mdinput: `extensions` takes an array.')
    const names = new Set<string>()
    return list.flatMap((given) => {
      if (!given) return []
      const { name } = given
      if (typeof given !== 'object' || typeof name !== 'string' || !name)
        throw new TypeError('mdinput: an extension is an object with a `name`.')
      if (names.has(name)) throw new TypeError(`mdinput: two extensions are named "${name}".`)
      names.add(name)
      return this.#running.get(name)?.extension ?? given
    })
  }

  /** Stops those that have gone, and starts the new ones. True if there were any. */
  update(extensions: readonly Extension[]): boolean {
    const { field, editor } = this.owner
    const gone = [...this.#running].filter(([, { extension }]) => !extensions.includes(extension))
    const added = extensions.filter(
      (each) =>
        (each.start ?? each.View ?? each.render ?? each.codemirror) &&
        this.#running.get(each.name)?.extension !== each,
    )
    for (const [name, { stop }] of gone.reverse()) {
      this.#running.delete(name)
      if (typeof stop === 'function') field.contain(`the extension "${name}"`, stop)
    }
    for (const extension of added) {
      const { name } = extension
      const running: Running = { extension }
      this.#running.set(name, running)
      field.contain(`the extension "${name}"`, () => {
        running.stop = extension.start?.(editor)
        running.codemirror = extension.codemirror?.(editor)
      })
    }
    return gone.length + added.length > 0
  }

  /** The same command or Styler, but what it throws is reported, and it then does nothing. */
  guard<Target>(target: Target, { name }: Extension): Target {
    if (!target || typeof target === 'string') return target
    const contained =
      (member: string, work: (...given: unknown[]) => unknown) =>
      (...given: unknown[]): unknown => {
        const call = (): unknown => work.apply(target, given)
        return orGiven(member, this.owner.field.contain(`the extension "${name}"`, call), given[0])
      }
    const make = (): unknown =>
      typeof target === 'function'
        ? contained('style', target as never)
        : Object.fromEntries(
            Object.entries(target as unknown as Item).map(([member, value]) => [
              member,
              typeof value === 'function' ? contained(member, value as never) : value,
            ]),
          )
    if (!this.#guarded.has(target)) this.#guarded.set(target, make())
    return this.#guarded.get(target) as Target
  }
}

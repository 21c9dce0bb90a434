/** A part that stays out of the first load. Once it is here, `module` has it without a wait. */
export type Lazy<Module> = { module?: Module; load: () => Promise<Module> }

export const lazy = <Module>(fetch: () => Promise<Module>): Lazy<Module> => {
  // All wait on one promise, because two imports of a module may settle in either order.
  let fetching: Promise<Module> | undefined
  const part: Lazy<Module> = {
    load: () =>
      (fetching ??= fetch().then(
        (module) => (part.module = module),
        (error: unknown) => {
          fetching = undefined
          throw error
        },
      )),
  }
  return part
}

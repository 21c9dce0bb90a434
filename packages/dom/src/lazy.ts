/** A part that stays out of the first load. Once it is here, `module` has it without a wait. */
export type Lazy<Module> = { module?: Module; load: () => Promise<Module> }

export const lazy = <Module>(fetch: () => Promise<Module>): Lazy<Module> => {
  const part: Lazy<Module> = { load: async () => (part.module ??= await fetch()) }
  return part
}

const warn = (error: unknown): void =>
  console.warn('mdinput: a part of the field failed to load.', error)

/** Calls `start` with the part, at once if it is here. Returns the function that calls that off. */
export function whenLoaded<Module>(
  part: Lazy<Module>,
  start: (module: Module) => void,
): () => void {
  let wanted = true
  if (part.module) start(part.module)
  else part.load().then((module) => wanted && start(module), warn)
  return () => void (wanted = false)
}

type Act = (work: () => void) => void
type Acting = { act?: Act; unstable_act?: Act; IS_REACT_ACT_ENVIRONMENT?: boolean }

/**
 * For a render that no event asked for, as when a lazy part arrives. An app's test has no way to wrap
 * that in `act`, so this does. Call it from a timer or a promise, never while React is at work.
 */
export const inAct = (react: object, render: () => void): void => {
  // React 18.2 has only the second name.
  const act = (react as Acting).act ?? (react as Acting).unstable_act
  if (act && (globalThis as Acting).IS_REACT_ACT_ENVIRONMENT) act(() => void render())
  else render()
}

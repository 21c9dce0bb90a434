/** For the events of a control that is the field's own, and none of the app's business. */
export const keepInside = (event: { stopPropagation(): void }): void => event.stopPropagation()

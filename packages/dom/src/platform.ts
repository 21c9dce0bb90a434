/** A Mac, or an iPhone, iPad or iPod. */
export const isApple = (): boolean => /Mac|iP/.test(navigator.platform)

export const isChromium = (): boolean => /Chrome\//.test(navigator.userAgent)

export const isTouch = (): boolean => globalThis.matchMedia?.('(pointer: coarse)').matches ?? false

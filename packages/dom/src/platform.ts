/** A Mac, or an iPhone, iPad or iPod. */
export const isApple = (): boolean => /Mac|iP/.test(navigator.platform)

export const isChromium = (): boolean => /Chrome\//.test(navigator.userAgent)

export const isFirefox = (): boolean => navigator.userAgent.includes('Firefox/')

/** Safari, and every browser on iOS. */
export const isWebKit = (): boolean => navigator.userAgent.includes('AppleWebKit') && !isChromium()

export const isTouch = (): boolean => globalThis.matchMedia?.('(pointer: coarse)').matches ?? false

export const isApple = (): boolean => /Mac|iPhone|iPad|iPod/.test(navigator.platform)

export const isChromium = (): boolean => /Chrome\//.test(navigator.userAgent)

export const isTouch = (): boolean => globalThis.matchMedia?.('(pointer: coarse)').matches ?? false

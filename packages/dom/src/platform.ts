export const isApple = (): boolean => /Mac|iPhone|iPad|iPod/.test(navigator.platform)

export const isChromium = (): boolean => /Chrome\//.test(navigator.userAgent)

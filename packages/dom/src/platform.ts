export const isApple = (): boolean => /Mac|iPhone|iPad|iPod/.test(navigator.platform)

import { inAct } from '@mdinput/dom'
import * as React from 'react'

export const unasked = (render: () => void): void => inAct(React, render)

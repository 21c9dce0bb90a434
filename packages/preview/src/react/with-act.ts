import { inAct } from '@mdinput/dom'
import * as React from 'react'

export const withAct = (render: () => void): void => inAct(React, render)

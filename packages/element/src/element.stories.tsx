import type { Meta, StoryObj } from '@storybook/react-vite'
import { createElement } from 'react'
import './public'

export default { title: 'Custom elements' } satisfies Meta

const TEXT = '## Rain log\n\n- **14 mm** on Monday\n- none since'

export const Input: StoryObj = {
  render: () => createElement('md-input', { 'aria-label': 'Comment', 'show-count': '' }, TEXT),
}

export const Editor: StoryObj = {
  render: () => createElement('md-editor', { 'aria-label': 'Post' }, TEXT),
}

export const Preview: StoryObj = { render: () => createElement('md-preview', {}, TEXT) }

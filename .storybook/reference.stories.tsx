import type { Meta, StoryObj } from '@storybook/react-vite'
import { MdPreview } from 'mdinput/preview'
import { reference, type Export } from './reference'

const cell = (text: string): string => text.replaceAll('|', '\\|')

const sectionOf = ({ name, description, signature, members }: Export): string =>
  [
    `## ${name}`,
    signature ? `\`\`\`ts\n${name}${signature}\n\`\`\`` : '',
    description,
    members[0]
      ? `| Member | Type | Description |\n| - | - | - |\n${members
          .map(
            (each) =>
              `| \`${each.name}\` | \`\` ${cell(each.type)} \`\` | ${cell(each.description)} |`,
          )
          .join('\n')}`
      : '',
  ].join('\n\n')

export default {
  title: 'API reference',
  args: { entry: 'mdinput' },
  argTypes: { entry: { control: 'select', options: Object.keys(reference) } },
} satisfies Meta

/** Choose an import path under Controls. */
export const Exports: StoryObj<{ entry: string }> = {
  render({ entry }) {
    const sorted = reference[entry]!.toSorted((a, b) => a.name.localeCompare(b.name))
    return <MdPreview value={[`# ${entry}`, ...sorted.map(sectionOf)].join('\n\n')} />
  },
}

export const SAMPLE = `## Release notes

The importer is **twice as fast**, and now reads _nested_ folders. See the [guide](/guide).

- [x] Stream large files
- [ ] Resume after a ~~crash~~ restart

> Back up \`settings.json\` before you upgrade.

\`\`\`ts
const report = await importFolder('photos', { depth: 3 })
\`\`\`
`

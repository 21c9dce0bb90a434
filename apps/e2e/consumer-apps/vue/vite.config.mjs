import vue from '@vitejs/plugin-vue'

const compilerOptions = { isCustomElement: (tag) => tag.startsWith('md-') }

export default { plugins: [vue({ template: { compilerOptions } })] }

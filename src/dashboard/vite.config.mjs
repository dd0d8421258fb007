export default {
  build: { outDir: '../../dist/dashboard', emptyOutDir: true, license: { fileName: 'assets/licenses.md' } },
};

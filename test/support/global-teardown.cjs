const { rmSync } = require('node:fs');

module.exports = async () => {
  if (!globalThis.embedded) return;
  await globalThis.embedded.postgres.close();
  rmSync(globalThis.embedded.dataDir, { recursive: true });
};

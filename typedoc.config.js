import { ENTRY_POINTS } from './scripts/entry-points.js';

export default {
  entryPoints: Object.values(ENTRY_POINTS),
  out: 'docs/api',
  readme: 'none',
  excludeInternal: true,
  excludeExternals: true,
  disableSources: true,
  skipErrorChecking: true,
};

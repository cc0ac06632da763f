import { join } from 'node:path';

export default {
  // The upgrade check would call out to the network.
  experimental: { agentUpgrade: false },
  turbopack: { root: join(import.meta.dirname, '..') },
};

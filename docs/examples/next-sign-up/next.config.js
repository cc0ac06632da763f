import createNextIntlPlugin from 'next-intl/plugin';

export default createNextIntlPlugin()({
  experimental: {
    // The upgrade check would call out to the network.
    agentUpgrade: false,
    // Well above the photo's limit, so that the schema gets to say what is wrong.
    serverActions: { bodySizeLimit: '10mb' },
  },
});

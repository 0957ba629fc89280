import { startTestServer } from './database';
import { startShop } from './server';

/** Starts the demo shop that browser tests share, unless CERISE_TEST_SHOP_URL names one that is running. */
export default async function setup() {
  const stopServer = await startTestServer();
  if (process.env.CERISE_TEST_SHOP_URL) return stopServer;
  try {
    const shop = await startShop({ demo: true, variables: { CERISE_WORKERS: '2' } });
    process.env.CERISE_TEST_SHOP_URL = shop.url;
    return async () => {
      await shop.stop();
      await stopServer();
    };
  } catch (error) {
    await stopServer();
    throw error;
  }
}

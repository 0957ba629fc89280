import { BenchShop } from '../BenchShop';
import { runLoad, type Work } from '../load';
import { memoryOf } from '../memory';
import { figure, printRow, rate, startTable } from '../report';
import { cerise } from '../subjects/cerise';
import { inTurn } from '../subjects/Subject';

const CLIENTS = 8;
const MAX_FILLING_STEPS = 60;

/** A cache that is still filling would look like a leak. It is full when pages from the start have been pushed out. */
async function fillPageCache(shop: BenchShop, newAddress: Work): Promise<void> {
  const markers = Array.from({ length: MAX_FILLING_STEPS }, (_, step) => `/range-1.html?marker=${step}`);
  // Twice as many requests as clients reach every worker, each of which has its own cache.
  const request = (path: string): Promise<unknown[]> =>
    Promise.all(
      Array.from(
        { length: 2 * CLIENTS },
        async () => (await shop.client.send('GET', path)).headers['x-cache'],
      ),
    );
  for (const marker of markers) await request(marker);
  for (const marker of markers) {
    await runLoad(newAddress, CLIENTS, 20);
    if ((await request(marker)).includes('MISS')) return;
  }
  throw new Error('The page cache did not fill.');
}

export function measureSoak(packageDirectory: string, { minutes }: { minutes: number }): Promise<void> {
  return BenchShop.use(packageDirectory, async (shop) => {
    await shop.command('perf:generate');
    const { category, product, search, order } = cerise(shop.client);
    // Addresses that never repeat keep the page cache full and turning over.
    const newAddress: Work = async () => {
      const { status } = await shop.client.send('GET', `/range-1.html?visit=${crypto.randomUUID()}`);
      if (status !== 200) throw new Error(`A category answered ${status}.`);
    };
    const mix = [category, product, search, newAddress, product, newAddress, order];

    await fillPageCache(shop, newAddress);
    startTable('Minute', 'Pages and orders per second', 'MiB');
    for (let minute = 1; minute <= minutes; minute++) {
      const result = await runLoad((turn) => inTurn(mix, turn)(Math.floor(turn / mix.length)), CLIENTS, 60);
      printRow(String(minute), rate(result), figure(memoryOf(shop.pid)));
    }
  });
}

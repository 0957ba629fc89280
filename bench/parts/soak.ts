import { BenchShop } from '../BenchShop';
import { runLoad, type Work } from '../load';
import { memoryOf } from '../memory';
import { figure, printRow, rate, startTable } from '../report';
import { cerise } from '../subjects/cerise';
import { inTurn } from '../subjects/Subject';

const CLIENTS = 8;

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

    startTable('Minute', 'Pages and orders per second', 'MiB');
    for (let minute = 1; minute <= minutes; minute++) {
      const result = await runLoad((turn) => inTurn(mix, turn)(Math.floor(turn / mix.length)), CLIENTS, 60);
      printRow(String(minute), rate(result), figure(memoryOf(shop.pid)));
    }
  });
}

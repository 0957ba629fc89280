import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { freePort } from '../../server/http/freePort';
import { BenchShop } from '../BenchShop';
import { Client } from '../Client';
import { measureRate, type LoadResult } from '../load';
import { memoryOf } from '../memory';
import { figure, printRow, rate, startTable } from '../report';
import { cerise } from '../subjects/cerise';
import { everShop } from '../subjects/everShop';
import { WORDS, type Subject } from '../subjects/Subject';

const VISITORS = 16;
const BUYERS = 8;
const CACHED_PAGES = {
  Category: '/range-1.html',
  Product: '/item-1.html',
  Search: `/catalogsearch/result/?q=${WORDS[0]}`,
};

interface Options {
  seconds: number;
  runs: number;
  peer?: string;
  peerPid?: number;
}

function printComparison(label: string, ours: LoadResult, theirs: LoadResult | undefined): void {
  const ratio = theirs ? `${(ours.perSecond / theirs.perSecond).toFixed(2)}×` : '';
  printRow(label, rate(ours), theirs ? rate(theirs) : '', ratio);
}

async function compareUncached(shop: BenchShop, peer: Subject | undefined, options: Options): Promise<void> {
  const ours = cerise(shop.client);
  await shop.command('cache:disable', 'full_page');
  startTable('Page cache off, per second', 'Cerise', 'Peer', 'Ratio');
  const rows = [
    ['Category with facets', 'category', VISITORS],
    ['Product', 'product', VISITORS],
    ['Search', 'search', VISITORS],
    ['Guest orders', 'order', BUYERS],
  ] as const;
  for (const [label, work, clients] of rows) {
    const theirs = peer && (await measureRate(peer[work], clients, options));
    printComparison(label, await measureRate(ours[work], clients, options), theirs);
  }
  const peerMemory = options.peerPid ? figure(memoryOf(options.peerPid)) : '';
  printRow('Memory afterwards, MiB', figure(memoryOf(shop.pid)), peerMemory, '');
}

async function measureBareServer(script: string, file: string, options: Options): Promise<LoadResult> {
  const port = await freePort();
  const server = spawn(process.execPath, [script, file, String(port)]);
  const client = new Client(`http://127.0.0.1:${port}`);
  try {
    await once(server.stdout, 'data');
    return await measureRate(() => client.page('/', '/item-'), VISITORS, options);
  } finally {
    await client.close();
    server.kill();
  }
}

async function compareCached(shop: BenchShop, script: string, options: Options): Promise<void> {
  await shop.command('cache:enable', 'full_page');
  startTable('From the page cache, per second', 'Cerise', 'Bare node:http', 'Ratio');
  for (const [label, path] of Object.entries(CACHED_PAGES)) {
    const file = join(shop.directory, 'page.gz');
    writeFileSync(file, (await shop.client.page(path, '/item-')).bytes);
    const ours = await measureRate(() => shop.client.page(path, '/item-'), VISITORS, options);
    printComparison(label, ours, await measureBareServer(script, file, options));
  }
}

export async function compareWithPeer(packageDirectory: string, options: Options): Promise<void> {
  const peerClient = options.peer ? new Client(options.peer) : undefined;
  const peer = peerClient && (await everShop(peerClient));
  await BenchShop.use(packageDirectory, async (shop) => {
    await shop.command('perf:generate');
    const briefly = { ...options, seconds: options.seconds / 2 };
    await compareCached(shop, join(packageDirectory, 'bench/subjects/bareServer.js'), briefly);
    // Orders come last, because the mail that they queue keeps the shop busy for a while.
    await compareUncached(shop, peer, options);
  });
  await peerClient?.close();
}

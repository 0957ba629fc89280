import { cpus, totalmem } from 'node:os';
import { Command } from 'commander';
import { measureAdmin } from './parts/admin';
import { compareWithPeer } from './parts/compare';
import { measureLighthouse } from './parts/lighthouse';
import { measureScale } from './parts/scale';
import { measureSoak } from './parts/soak';

export async function main(packageDirectory: string): Promise<void> {
  const machine = `${cpus().length} × ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GiB`;
  const program = new Command('npm run bench --').hook('preAction', () =>
    console.log(`${machine}, Node ${process.versions.node}`),
  );
  program
    .command('compare', { isDefault: true })
    .description('Pages, orders and memory on 2,000 products')
    .option('--seconds <number>', 'of each run', Number, 5)
    .option('--runs <number>', 'of which the median counts', Number, 3)
    .option('--peer <url>', 'an EverShop on loopback; PEER_EMAIL and PEER_PASSWORD name its admin')
    .option('--peer-pid <pid>', "the peer's process, for its memory", Number)
    .action((options) => compareWithPeer(packageDirectory, options));
  program
    .command('scale [sizes...]')
    .description('Import, pages and grids as the shop grows. The default sizes are 10000 and 100000')
    .option('--max-orders <number>', 'a shop gets as many orders as products, up to this', Number, 100_000)
    .action((sizes: string[], options) => measureScale(packageDirectory, sizes.map(Number), options));
  program
    .command('soak')
    .description('Memory under a long mixed load')
    .option('--minutes <number>', 'in all', Number, 10)
    .action((options) => measureSoak(packageDirectory, options));
  program
    .command('admin')
    .description('Time until the product grid and form are usable, in a browser')
    .action(() => measureAdmin(packageDirectory));
  program
    .command('lighthouse <lighthouse> <paths...>')
    .description('Mobile scores of pages. The first argument is the path of the lighthouse command')
    .requiredOption('--csv <file>', 'a product CSV to import')
    .option('--images <dir>', 'its pictures')
    .action((command, paths, options) => measureLighthouse(packageDirectory, command, paths, options));
  await program.parseAsync();
}

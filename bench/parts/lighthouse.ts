import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { BenchShop } from '../BenchShop';
import { findChromium } from '../findChromium';
import { printRow, startTable } from '../report';

const RUNS = 3;
const CATEGORIES = ['performance', 'accessibility', 'best-practices', 'seo'];

interface Report {
  categories: Record<string, { score: number }>;
  audits: Record<string, { displayValue: string }>;
}

async function audit(command: string, url: string, browser: string | undefined): Promise<Report> {
  const sandbox = process.getuid?.() === 0 ? '--no-sandbox' : '';
  const flags = `--chrome-flags=--headless --disable-gpu --disable-quic ${sandbox}`;
  const args = [url, '--quiet', '--output=json', '--no-enable-error-reporting', flags];
  const env = { ...process.env, CHROME_PATH: browser };
  const { stdout } = await promisify(execFile)(command, args, { env, maxBuffer: 2 ** 28 });
  return JSON.parse(stdout) as Report;
}

/** Lighthouse multiplies any pause of a busy machine by four, so one run says little. */
async function medianAudit(command: string, url: string, browser: string | undefined): Promise<Report> {
  const reports: Report[] = [];
  for (let run = 0; run < RUNS; run++) reports.push(await audit(command, url, browser));
  const speedOf = (report: Report): number => report.categories['performance']?.score ?? 0;
  return reports.sort((first, second) => speedOf(first) - speedOf(second))[Math.floor(RUNS / 2)] as Report;
}

export function measureLighthouse(
  packageDirectory: string,
  command: string,
  paths: string[],
  { csv, images }: { csv: string; images?: string },
): Promise<void> {
  return BenchShop.use(packageDirectory, async (shop) => {
    await shop.command('import', 'products', csv, ...(images ? ['--images', images] : []));
    const browser = await findChromium(packageDirectory);
    startTable('Page', ...CATEGORIES, 'Largest paint', 'Blocked', 'Layout shift');
    for (const path of paths) {
      // The first visit makes the resized pictures.
      await audit(command, shop.client.origin + path, browser);
      const { categories, audits } = await medianAudit(command, shop.client.origin + path, browser);
      const scores = CATEGORIES.map((name) => String(Math.round((categories[name]?.score ?? 0) * 100)));
      const timings = ['largest-contentful-paint', 'total-blocking-time', 'cumulative-layout-shift'].map(
        (name) => audits[name]?.displayValue ?? '',
      );
      printRow(path, ...scores, ...timings);
    }
  });
}

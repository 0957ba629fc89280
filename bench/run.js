// `npm run bench`. Plain JavaScript, because it runs before anything is built.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { bundleCommandLine, ensureDependencies, packageDirectory } from '../bin/bootstrap.js';

ensureDependencies();
const bundle = await bundleCommandLine(join(packageDirectory, 'bench/main.ts'));
const { main } = await import(pathToFileURL(bundle).href);
await main(packageDirectory);

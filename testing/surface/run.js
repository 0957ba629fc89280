// `npm run api:check` and `npm run api:update`. Plain JavaScript, because it runs before anything is built.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { bundleCommandLine, ensureDependencies, packageDirectory } from '../../bin/bootstrap.js';

ensureDependencies();
const bundle = await bundleCommandLine(join(packageDirectory, 'testing/surface/main.ts'));
const { main } = await import(pathToFileURL(bundle).href);
process.exit(await main(packageDirectory, process.argv[2] === 'update'));

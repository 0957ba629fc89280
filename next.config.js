import { sep } from 'node:path';

// When Cerise is a dependency, Next itself lies beside it, under the project.
const [root] = import.meta.dirname.split(`${sep}node_modules${sep}`);

/** @type {import('next').NextConfig} */
export default {
  poweredByHeader: false,
  // The front server compresses, once for each cached page.
  compress: false,
  // Magento's URLs work with and without a trailing slash.
  skipTrailingSlashRedirect: true,
  images: { unoptimized: true },
  // `npm run typecheck` covers these files with all the others.
  typescript: { ignoreBuildErrors: true, tsconfigPath: 'app/tsconfig.json' },
  transpilePackages: ['cerise-commerce'],
  turbopack: { root },
};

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
  turbopack: { root: import.meta.dirname },
};

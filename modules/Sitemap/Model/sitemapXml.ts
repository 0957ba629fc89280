import { escapeHtml } from '#framework/http';
import type { Address } from './Addresses';

function xmlResponse(root: string, entryTag: string, addresses: readonly Address[]): Response {
  const entries = addresses.map(({ url, updatedAt }) => {
    const changed = updatedAt ? `<lastmod>${updatedAt.toISOString()}</lastmod>` : '';
    return `<${entryTag}><loc>${escapeHtml(url)}</loc>${changed}</${entryTag}>`;
  });
  const lines = [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<${root} xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">`,
    ...entries,
    `</${root}>`,
  ];
  return new Response(lines.join('\n'), { headers: { 'content-type': 'application/xml; charset=utf-8' } });
}

export function urlSet(pages: readonly Address[]): Response {
  return xmlResponse('urlset', 'url', pages);
}

export function sitemapIndex(parts: readonly Address[]): Response {
  return xmlResponse('sitemapindex', 'sitemap', parts);
}

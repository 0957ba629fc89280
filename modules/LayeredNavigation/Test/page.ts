/** The count that a page shows beside each item of a filter, by label. */
export function facetCounts(html: string, code: string) {
  const item = new RegExp(
    `filter-item"><input[^>]*name="${code}"[^>]*>.*?<span>([^<]+)</span> <span class="count">(\\d+)`,
    'g',
  );
  return Object.fromEntries([...html.matchAll(item)].map(([, label, count]) => [label, Number(count)]));
}

export function namesIn(html: string) {
  return [...html.matchAll(/product-item-link"[^>]*>([^<]+)/g)].map((match) => match[1]);
}

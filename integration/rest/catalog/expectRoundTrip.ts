import { expect } from 'vitest';
import type { RestCalls } from '../support';

/** Saving a product as it was read changes nothing. */
export async function expectRoundTrip(api: RestCalls, sku: string) {
  const { updated_at: _before, ...product } = await api.get(`products/${sku}`);
  const { updated_at: _after, ...saved } = await api.put(`products/${sku}`, { product, saveOptions: true });
  expect(saved).toEqual(product);
}

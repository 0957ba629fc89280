import type { TaxRate } from '../Api/TaxRates';

export const ANY_POSTCODE = '*';

/** "sw1a 1aa" and "SW1A1AA" are the same place. */
export function plainPostcode(postcode: string | null | undefined): string {
  return (postcode ?? '').replace(/\s+/g, '').toUpperCase();
}

/** A ZIP+4 code also counts as its first five digits. */
export function coversPostcode({ taxPostcode, zipFrom, zipTo }: TaxRate, postcode: string): boolean {
  const short = /^(\d{5})-\d{4}$/.exec(postcode)?.[1] ?? postcode;
  if (typeof zipFrom === 'number' && typeof zipTo === 'number') {
    const digits = short.replaceAll('-', '');
    return /^\d+$/.test(digits) && zipFrom <= Number(digits) && Number(digits) <= zipTo;
  }
  if (taxPostcode.endsWith('*')) return postcode.startsWith(taxPostcode.slice(0, -1));
  return taxPostcode === postcode || taxPostcode === short;
}

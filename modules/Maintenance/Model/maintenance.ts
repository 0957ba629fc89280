import { configValue, deleteConfig, saveConfig } from '#framework/config';
import { ADMIN_STORE } from '#framework/context';

/** Set during maintenance, to the addresses that may still come in. Being a setting, it reaches every node at once. */
const PATH = 'system/maintenance/allowed_addresses';

/** Undefined while the shop is open. */
export function allowedAddresses(): string[] | undefined {
  return configValue(PATH, ADMIN_STORE)?.split(',').filter(Boolean);
}

export function startMaintenance(addresses: readonly string[]): Promise<void> {
  return saveConfig(PATH, addresses.join(','));
}

export function endMaintenance(): Promise<void> {
  return deleteConfig(PATH);
}

export function describeMaintenance(): string {
  const addresses = allowedAddresses();
  if (!addresses) return 'The shop is open.';
  const exceptions = addresses.length > 0 ? `, except to ${addresses.join(', ')}` : '';
  return `The storefront and REST are closed${exceptions}. The admin stays open.`;
}

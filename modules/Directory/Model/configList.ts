import { configValue } from '#framework/config';
import type { StoreView } from '#framework/context';

/** The members of a multiselect setting. */
export function configList(path: string, store?: StoreView): string[] {
  return (configValue(path, store) ?? '').split(',').filter(Boolean);
}

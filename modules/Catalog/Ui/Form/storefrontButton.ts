import { resolve, withStore } from '#framework/context';
import { absoluteUrl } from '#framework/http';
import { __ } from '#framework/i18n';
import { Stores, type Store } from '#modules/Store/Api/Stores';
import type { ButtonData } from '#modules/Ui/Api/ButtonProvider';

/**
 * A link to the page in the edited store view or, from the default scope, in the first one that has it.
 * @param pathOf Runs in each store view, and gives nothing where there is no page.
 */
export async function storefrontButton(
  edited: Store,
  pathOf: () => Promise<string | null | undefined>,
): Promise<ButtonData | undefined> {
  const stores = resolve(Stores);
  const all = await stores.list();
  const candidates = edited.id === 0 ? new Set([await stores.getDefault(), ...all]) : [edited];
  for (const store of candidates) {
    const path = store.isActive && (await withStore(store, pathOf));
    if (!path) continue;
    const _query = all.length > 1 ? { ___store: store.code } : {};
    return { label: __('View'), sort_order: 15, url: absoluteUrl(path, { _query }, store) };
  }
  return undefined;
}

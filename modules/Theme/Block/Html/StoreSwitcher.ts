import { currentStore } from '#framework/context';
import type { Deps } from '#framework/di';
import { baseUrl } from '#framework/http';
import { __ } from '#framework/i18n';
import { Block } from '#framework/layout';
import { Stores, type Store } from '#modules/Store/Api/Stores';
import { pathInStores } from '../../Api/head';

interface SwitcherData {
  label: string;
  current: string;
  others: { label: string; url: string }[];
}

function firstOfEachGroup(stores: readonly Store[]): Store[] {
  return stores.filter((store) => store === stores.find((other) => other.groupId === store.groupId));
}

/** Offers the other views of the current store or, when `between` is `stores`, the website's other stores. */
export default class StoreSwitcher extends Block {
  static template = 'Cerise_Theme::html/switcher';
  static inject = { stores: Stores };
  declare protected readonly deps: Deps<typeof StoreSwitcher>;

  async load(): Promise<SwitcherData> {
    const current = await this.deps.stores.get(currentStore().id);
    const others = (await this.deps.stores.list()).filter(
      (store) => store.isActive && store.websiteId === current.websiteId && store.id !== current.id,
    );
    const isBetweenStores = this.arguments['between'] === 'stores';
    const choices = isBetweenStores
      ? firstOfEachGroup(others.filter((store) => store.groupId !== current.groupId))
      : others.filter((store) => store.groupId === current.groupId);
    const path = isBetweenStores ? '' : (pathInStores.find() ?? '');
    return {
      label: isBetweenStores ? __('Store') : __('Language'),
      current: current.name,
      others: choices.map((store) => ({
        label: store.name,
        url: `${baseUrl(store)}${path}?___store=${store.code}`,
      })),
    };
  }
}

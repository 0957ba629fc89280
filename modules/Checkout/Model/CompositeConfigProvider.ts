import { pool, type Deps } from '#framework/di';
import type { PricedCart } from '../Api/CurrentCart';
import type { ConfigProvider } from '../Api/extensionPoints';
import { mergeDeep } from './mergeDeep';

export default class CompositeConfigProvider implements ConfigProvider {
  static inject = { configProviders: pool<ConfigProvider>() };
  constructor(private readonly deps: Deps<typeof CompositeConfigProvider>) {}

  async getConfig(checkout: PricedCart): Promise<object> {
    const providers = Object.values(this.deps.configProviders).filter(Boolean);
    const parts = await Promise.all(providers.map((provider) => provider.getConfig(checkout)));
    return parts.reduce((merged, part) => mergeDeep(merged, part), {});
  }
}

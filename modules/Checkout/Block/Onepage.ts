import { pool, type Deps } from '#framework/di';
import { Block } from '#framework/layout';
import { CurrentCart } from '../Api/CurrentCart';
import type { JsLayout, LayoutProcessor } from '../Api/extensionPoints';
import CompositeConfigProvider from '../Model/CompositeConfigProvider';

export default class Onepage extends Block {
  static template = 'Cerise_Checkout::onepage';
  static cacheable = false;
  static inject = {
    current: CurrentCart,
    configProvider: CompositeConfigProvider,
    layoutProcessors: pool<LayoutProcessor>(),
  };
  declare protected readonly deps: Deps<typeof Onepage>;

  async load(): Promise<{ jsLayout: JsLayout; checkoutConfig?: object }> {
    let jsLayout = this.arguments['jsLayout'] as JsLayout;
    for (const processor of Object.values(this.deps.layoutProcessors).filter(Boolean)) {
      jsLayout = await processor.process(jsLayout);
    }
    const priced = await this.deps.current.priced();
    return { jsLayout, checkoutConfig: priced && (await this.deps.configProvider.getConfig(priced)) };
  }
}

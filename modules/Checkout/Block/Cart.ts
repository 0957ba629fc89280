import type { Deps } from '#framework/di';
import { Block } from '#framework/layout';
import type { Totals } from '#modules/Quote/Api/Totals';
import { CurrentCart } from '../Api/CurrentCart';
import { itemView, type ItemView } from '../Model/itemView';

/** Gives a template the visitor's cart. `totals` is undefined when it is empty. @api */
export default class Cart extends Block {
  static cacheable = false;
  static inject = { current: CurrentCart };
  declare protected readonly deps: Deps<typeof Cart>;

  async load(): Promise<{ totals?: Totals; items: ItemView[] }> {
    const totals = (await this.deps.current.priced())?.totals;
    return { totals, items: totals?.items.map((line) => itemView(line, totals)) ?? [] };
  }
}

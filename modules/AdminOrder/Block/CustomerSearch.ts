import type { Deps } from '#framework/di';
import { currentRequest } from '#framework/http';
import { Block } from '#framework/layout';
import { Stores } from '#modules/Store/Api/Stores';
import { currentDraft } from '../Api/draft';
import { searchText } from '../Model/Form/fields';
import { findCustomers, type CustomerHit } from '../Model/lookUp';

export default class CustomerSearch extends Block {
  static template = 'Cerise_AdminOrder::create/customer-search';
  static cacheable = false;
  static inject = { stores: Stores };
  declare protected readonly deps: Deps<typeof CustomerSearch>;

  async load(): Promise<{ keyword: string; hits: CustomerHit[]; namesWebsite: boolean }> {
    const isGuest = currentDraft.get().cart.customerId === null;
    const keyword = isGuest ? searchText(currentRequest.get(), 'customer_query') : '';
    const namesWebsite = (await this.deps.stores.websites()).length > 1;
    return { keyword, namesWebsite, hits: keyword ? await findCustomers(keyword) : [] };
  }
}

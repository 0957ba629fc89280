import type { Deps } from '#framework/di';
import { currentRequest } from '#framework/http';
import { CartLines } from '#modules/Catalog/Api/CartLines';
import { inCartScope } from '#modules/Quote/Api/inCartScope';
import type { ChoiceField } from '../Api/ChoiceSource';
import { searchText } from '../Model/Form/fields';
import { findProducts, type ProductHit } from '../Model/lookUp';
import ProductChoices from '../Model/ProductChoices';
import Area, { type AreaData } from './Area';

interface Found extends ProductHit {
  price?: string;
  hasChoices: boolean;
}

export interface Configuring {
  id: number;
  name: string;
  fields: ChoiceField[];
}

export default class Search extends Area {
  static template = 'Cerise_AdminOrder::create/search';
  static inject = { choices: ProductChoices, lines: CartLines };
  declare protected readonly deps: Deps<typeof Search>;

  override async load(): Promise<AreaData & { keyword: string; hits: Found[]; configuring?: Configuring }> {
    const data = await super.load();
    const request = currentRequest.get();
    const wasAdded = request.param('add_product') !== undefined && !data.errors.has('product_query');
    const keyword = wasAdded ? '' : searchText(request, 'product_query');
    const productId = wasAdded ? undefined : (request.idParam('configure') ?? request.idParam('configuring'));

    return inCartScope(data.cart, async () => {
      const configuring = productId ? await this.configure(productId, keyword) : undefined;
      const hits = keyword && !configuring ? await findProducts(data.cart.storeId, keyword) : [];
      return {
        ...data,
        keyword,
        configuring,
        hits: await Promise.all(hits.map((hit) => this.describe(hit))),
      };
    });
  }

  private async configure(id: number, keyword: string): Promise<Configuring | undefined> {
    const view = await this.deps.choices.view(id);
    return view && { id, name: view.product.name, fields: await this.deps.choices.fields(view, keyword) };
  }

  private async describe(hit: ProductHit): Promise<Found> {
    const { choices, lines } = this.deps;
    const view = await choices.view(hit.id);
    if (view) {
      return { ...hit, price: view.price.min.final, hasChoices: (await choices.fields(view, '')).length > 0 };
    }
    const [prepared] = await lines.prepare([{ productId: hit.id, qty: 1 }]);
    return { ...hit, price: prepared?.lines[0]?.price, hasChoices: false };
  }
}

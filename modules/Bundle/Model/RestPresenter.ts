import { z } from 'zod';
import { parseWire, toWire } from '#framework/webapi';
import type { Product } from '#modules/Catalog/Api/product';
import type {
  PayloadAdditions,
  ProductPresenter,
  RestEdit,
  SentProduct,
} from '#modules/Catalog/Api/ProductPresenter';
import { inOrder } from '#modules/Catalog/Api/RestProducts';
import { BUNDLE, bundleOf } from '../Api/bundle';
import { optionPayloads, optionSchema, optionsInput } from './Rest/payloads';

const listSchema = z.array(optionSchema);
const sentSchema = z.object({ bundleProductOptions: listSchema, priceType: z.int().min(0).max(1) }).partial();

export default class RestPresenter implements ProductPresenter {
  present(product: Product): PayloadAdditions {
    if (product.typeId !== BUNDLE) return {};
    return {
      extensionAttributes: { bundle_product_options: toWire(listSchema, optionPayloads(product)) },
      customAttributes: { price_type: String(Number(bundleOf(product).priceType === 'fixed')) },
    };
  }

  accept(
    { typeId, extensionAttributes, customAttributes }: SentProduct,
    edit: RestEdit,
  ): Record<string, object> {
    if (typeId !== BUNDLE) return {};
    const sent = parseWire(sentSchema, { ...customAttributes, ...extensionAttributes });
    const options =
      sent.bundleProductOptions && inOrder(sent.bundleProductOptions, ({ position }) => position);
    const priceType = sent.priceType === undefined ? undefined : ['dynamic', 'fixed'][sent.priceType];
    return { [BUNDLE]: { priceType, options: options && optionsInput(options, edit) } };
  }
}

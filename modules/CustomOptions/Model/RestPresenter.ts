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
import { CUSTOM_OPTIONS } from '../Api/customOptions';
import { optionPayloads, optionSchema, optionsInput } from './Rest/payloads';

const listSchema = z.array(optionSchema);
const sentSchema = z.object({ options: listSchema.optional() });

export default class RestPresenter implements ProductPresenter {
  present(product: Product): PayloadAdditions {
    return { options: toWire(listSchema, optionPayloads(product)) as object[] };
  }

  accept(sent: SentProduct, edit: RestEdit): Record<string, object> {
    const { options } = parseWire(sentSchema, sent);
    if (!options) return {};
    return {
      [CUSTOM_OPTIONS]: optionsInput(
        inOrder(options, ({ sortOrder }) => sortOrder),
        edit,
      ),
    };
  }
}

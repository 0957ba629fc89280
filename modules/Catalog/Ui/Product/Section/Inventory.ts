import { z } from 'zod';
import { adminUrl } from '#framework/http';
import { __ } from '#framework/i18n';
import type { Meta, MetaNode } from '#framework/ui-component';
import { stockDefaults } from '#modules/Inventory/Api/stockRules';
import type { FormRecord } from '#modules/UiForm/Api/FormDataProvider';
import { emptyAsNull, parseFields } from '#modules/UiForm/Api/validation';
import { field, section } from '../../../Api/formMeta';
import { ProductFormSection, type ProductFormState, type ProductSave } from '../../../Api/ProductFormSection';

const override = emptyAsNull(z.coerce.number());
const STOCK = z.object({
  qty: override,
  qtyWhenRead: z.coerce.number().optional(),
  isInStock: z.boolean().optional(),
  isQtyDecimal: z.boolean().optional(),
  manageStock: override.transform((flag) => (flag === null ? null : flag === 1)),
  backorders: override,
  minQty: override,
  minSaleQty: override,
  maxSaleQty: override,
  qtyIncrements: override,
  notifyStockQty: override,
});
const SUBMITTED = z.object({ stock: STOCK.optional() });

/** A select whose values count from 0, and whose empty choice follows the configuration. */
function choice(label: string, labels: string[], standard: number): MetaNode {
  const options = labels.map((text, value) => ({ value, label: text }));
  return field('select', { label, half: true, options, caption: __('Default (%1)', labels[standard] ?? '') });
}

function amount(label: string, standard: number, notice = ''): MetaNode {
  return field('number', { label, half: true, notice, placeholder: __('Default (%1)', standard) });
}

function settings(): Meta {
  const defaults = stockDefaults();
  const backorders = [__('Not allowed'), __('Allowed'), __('Allowed, and the shopper is told')];
  return {
    manageStock: choice(__('Track quantity'), [__('No'), __('Yes')], Number(defaults.manageStock)),
    backorders: choice(__('Backorders'), backorders, defaults.backorders),
    minQty: amount(__('Out-of-stock threshold'), defaults.minQty, __('This quantity is never sold.')),
    notifyStockQty: amount(__('Stock is low below'), defaults.notifyStockQty),
    minSaleQty: amount(__('Minimum in the cart'), defaults.minSaleQty),
    maxSaleQty: amount(__('Maximum in the cart'), defaults.maxSaleQty, __('0 for no limit.')),
    qtyIncrements: amount(__('Sell in multiples of'), defaults.qtyIncrements, __('0 for any quantity.')),
    isQtyDecimal: field('checkbox', { label: __('Sell fractions'), half: true, prefer: 'toggle' }),
  };
}

export default class Inventory extends ProductFormSection {
  override fields({ type, product }: ProductFormState): Meta {
    const card = { label: __('Inventory'), sortOrder: 350, dataScope: 'stock' };
    const isInStock = field('checkbox', {
      label: __('In stock'),
      notice: __('Turn it off to show the product as sold out.'),
      half: true,
      prefer: 'toggle',
    });
    if (type.isComposite) return { productStock: section(card, { isInStock }) };

    const history =
      product && adminUrl('catalog/stock/ledger', { _query: { filters: { product_id: product.id } } });
    const fields = {
      qty: field('number', {
        label: __('Quantity'),
        half: true,
        elementTmpl: 'Cerise_Catalog/product/quantity',
        historyUrl: history ?? '',
      }),
      isInStock,
      settings: section({ label: __('Stock settings'), collapsible: true }, settings()),
    };
    return { productStock: section(card, fields) };
  }

  override values({ product }: ProductFormState): FormRecord {
    if (!product) return { stock: { qty: '0', isInStock: true } };
    const { qty, isInStock, isQtyDecimal, overrides } = product.stock;
    const own = Object.entries(overrides).map(([name, value]) => [name, value === null ? '' : Number(value)]);
    return { stock: { ...Object.fromEntries(own), qty, qtyWhenRead: qty, isInStock, isQtyDecimal } };
  }

  override apply(data: FormRecord, { input }: ProductSave, { type }: ProductFormState): void {
    const { stock } = parseFields(SUBMITTED, data);
    if (!stock) return;
    input.stock = type.isComposite
      ? { isInStock: stock.isInStock }
      : { ...stock, qty: stock.qty ?? undefined };
  }
}

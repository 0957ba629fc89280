import type { ReactNode } from 'react';
import { Button } from '#components/ui/Button';
import { __, formatNumber } from '#framework/i18n';
import { mageInit, type TemplateProps } from '#framework/layout';
import { listUrl } from '#modules/Catalog/Api/productList';
import type { ListState } from '#modules/Catalog/Block/Product/ListProduct';

function Sorter({ order, orders }: ListState): ReactNode {
  if (orders.length < 2) return null;
  const others = listUrl({ p: undefined, product_list_order: undefined, product_list_dir: undefined });
  const keptParameters = [...new URLSearchParams(others.split('?')[1])];
  return (
    <form className="toolbar-sorter" {...mageInit({ 'Cerise_Catalog/js/product/list/toolbar': {} })}>
      {keptParameters.map(([name, value], index) => (
        <input key={index} type="hidden" name={name} value={value} />
      ))}
      <label className="text-muted max-sm:sr-only" htmlFor="sorter">
        {__('Sort by')}
      </label>
      <select id="sorter" className="select" name="product_list_order" defaultValue={order}>
        {orders.map(({ name, label }) => (
          <option key={name} value={name}>
            {label}
          </option>
        ))}
      </select>
      <noscript>
        <Button type="submit" variant="secondary" className="small">
          {__('Sort')}
        </Button>
      </noscript>
    </form>
  );
}

export default function Toolbar({
  state,
  position,
  block,
}: TemplateProps<{ state: ListState; position: 'top' | 'bottom' }>): ReactNode {
  if (position === 'bottom') return block.child('pager', { state });
  return (
    <div className="toolbar toolbar-products">
      {block.child('filters')}
      <p className="toolbar-amount">
        {state.totalCount === 1 ? __('1 product') : __('%1 products', formatNumber(state.totalCount))}
      </p>
      <Sorter {...state} />
    </div>
  );
}

import type { ReactNode } from 'react';
import { __ } from '#framework/i18n';
import type { PropsOf } from '#framework/layout';
import type Search from '#modules/AdminOrder/Block/Search';
import { formatMoney } from '#modules/Directory/Api/money';
import Configure from './configure';
import { TextField } from './controls';

export default function SearchArea({
  keyword,
  hits,
  configuring,
  totals,
  errors,
  block,
}: PropsOf<Search>): ReactNode {
  const isSearching = keyword !== '' && !configuring;
  return (
    <div id={`order-${block.name}`} data-search={block.name}>
      <TextField
        name="product_query"
        label={__('Add a product')}
        value={keyword}
        input={{ type: 'search', placeholder: __('Name or SKU') }}
        errors={errors}
      />
      <div className="order-hits">
        {hits.map(({ id, name, sku, price, isSaleable, hasChoices }) => (
          <button
            key={id}
            type="button"
            name={hasChoices ? 'configure' : 'add_product'}
            value={id}
            data-focus={
              hasChoices
                ? '#order-configure :is(select, textarea, input:not([type=hidden]))'
                : '#product_query'
            }
          >
            <span className="min-w-0 flex-1">
              <span className="block truncate font-medium">{name}</span>
              <span className="block truncate text-muted">{sku}</span>
            </span>
            {!isSaleable && <span className="badge badge-warning">{__('Out of stock')}</span>}
            <span className="tabular-nums">{price && formatMoney(price, totals.baseCurrencyCode)}</span>
            <span
              className={`icon text-muted ${hasChoices ? 'icon-chevron-right' : 'icon-plus'}`}
              aria-hidden="true"
            />
          </button>
        ))}
      </div>
      <p role="status" className={isSearching && hits.length === 0 ? 'admin__field-note' : 'sr-only'}>
        {isSearching &&
          (hits.length > 0 ? __('%1 found.', hits.length) : __('No product matches "%1".', keyword))}
      </p>
      {configuring && <Configure product={configuring} />}
    </div>
  );
}

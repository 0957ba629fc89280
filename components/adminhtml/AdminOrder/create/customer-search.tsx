import type { ReactNode } from 'react';
import { __ } from '#framework/i18n';
import type { PropsOf } from '#framework/layout';
import type CustomerSearch from '#modules/AdminOrder/Block/CustomerSearch';
import { TextField } from './controls';

export default function CustomerSearchArea({
  keyword,
  hits,
  namesWebsite,
  block,
}: PropsOf<CustomerSearch>): ReactNode {
  return (
    <div id={`order-${block.name}`} data-search={block.name}>
      <TextField
        name="customer_query"
        label={__('Find a customer')}
        value={keyword}
        input={{ type: 'search', placeholder: __('Name or email') }}
        errors={new Map()}
      />
      <div className="order-hits">
        {hits.map(({ id, name, email, website }) => (
          <button key={id} type="button" name="customer_id" value={id} data-focus="#product_query">
            <span className="min-w-0 flex-1">
              <span className="block truncate font-medium">{name}</span>
              <span className="block truncate text-muted">{email}</span>
            </span>
            {namesWebsite && <span className="badge">{website}</span>}
          </button>
        ))}
      </div>
      <p role="status" className={keyword && hits.length === 0 ? 'admin__field-note' : 'sr-only'}>
        {keyword &&
          (hits.length > 0 ? __('%1 found.', hits.length) : __('No customer matches "%1".', keyword))}
      </p>
    </div>
  );
}

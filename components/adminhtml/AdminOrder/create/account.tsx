import type { ReactNode } from 'react';
import { __ } from '#framework/i18n';
import type { PropsOf } from '#framework/layout';
import type Account from '#modules/AdminOrder/Block/Account';
import { fullName } from '#modules/Customer/Api/Customers';
import { AreaCard, Checkbox, SelectField, TextField } from './controls';

export default function AccountArea({
  cart,
  options,
  errors,
  customer,
  groups,
  stores,
  block,
}: PropsOf<Account>): ReactNode {
  const hasAccount = cart.customerId !== null;
  return (
    <AreaCard name={block.name} title={__('Customer')}>
      <div className="order-fields">
        {hasAccount ? (
          <div
            id="order-customer"
            className="col-span-full flex items-center gap-3 rounded-control bg-subtle p-3"
          >
            <span className="icon icon-user text-muted" aria-hidden="true" />
            <p className="min-w-0 flex-1 wrap-break-word">
              <span className="block font-medium">{customer && fullName(customer)}</span>
              <span className="text-muted">{cart.customerEmail}</span>
            </p>
            <button
              type="button"
              name="customer_id"
              value="0"
              className="action-secondary action-small"
              data-focus="#customer_query"
            >
              {__('Change')}
            </button>
          </div>
        ) : (
          <>
            {block.child('customer_search')}
            <TextField
              name="order[account][email]"
              label={__('Email of a guest or new customer')}
              value={cart.customerEmail}
              input={{ inputMode: 'email' }}
              errors={errors}
              isRequired
            />
            <Checkbox
              name="order[account][create]"
              label={__('Create an account with this order')}
              isChecked={options.createsAccount}
            />
          </>
        )}
        {(hasAccount || options.createsAccount) && (
          <SelectField
            name="order[account][group_id]"
            label={__('Customer group')}
            options={groups}
            value={cart.customerGroupId}
            errors={errors}
          />
        )}
        {stores.length > 1 && (
          <SelectField
            name="store_id"
            label={__('Store view')}
            options={stores}
            value={cart.storeId}
            errors={errors}
          />
        )}
        {block.child('form_account_additional')}
      </div>
    </AreaCard>
  );
}

import type { ReactNode } from 'react';
import { __ } from '#framework/i18n';
import type { PropsOf } from '#framework/layout';
import type AddressForm from '#modules/Sales/Block/Adminhtml/AddressForm';
import { FormKey } from '../../Backend/form-key';
import { SelectField, TextArea, TextField } from './fields';

type Name = 'firstname' | 'lastname' | 'company' | 'city' | 'region' | 'postcode' | 'telephone' | 'vatId';

export default function Address(form: PropsOf<AddressForm>): ReactNode {
  const { order, address, values, here, isBilling, countries } = form;
  const field = (name: Name, label: string, required = false): ReactNode => (
    <TextField name={name} label={label} initial={address[name]} values={values} input={{ required }} />
  );
  return (
    <form method="post" action={here} className="admin-card grid max-w-3xl gap-5 sm:grid-cols-2">
      <p className="text-muted sm:col-span-2">{__('Tax and shipping charges stay as they were agreed.')}</p>
      {field('firstname', __('First name'), true)}
      {field('lastname', __('Last name'), true)}
      {field('company', __('Company'))}
      {field('vatId', __('Tax number'))}
      <div className="sm:col-span-2">
        <TextArea name="street" label={__('Address')} initial={address.street?.join('\n')} values={values} />
      </div>
      {field('city', __('City'), true)}
      {field('postcode', __('Postal code'))}
      <SelectField
        name="countryId"
        label={__('Country')}
        initial={address.countryId}
        options={countries}
        values={values}
      />
      {field('region', __('State / Province'))}
      {field('telephone', __('Phone'))}
      {isBilling && (
        <TextField
          name="email"
          label={__('Email')}
          initial={order.customerEmail}
          values={values}
          input={{ type: 'email', required: true }}
        />
      )}
      <div className="sm:col-span-2">
        <FormKey />
        <button type="submit" className="action-primary">
          {__('Save Address')}
        </button>
      </div>
    </form>
  );
}

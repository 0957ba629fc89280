import type { ReactNode } from 'react';
import { __ } from '#framework/i18n';
import type { PropsOf } from '#framework/layout';
import type Address from '#modules/AdminOrder/Block/Address';
import type { AddressData } from '#modules/AdminOrder/Block/Address';
import { AreaCard, Checkbox, SelectField, TextField } from './controls';

function Fields({ type, address, book, countries, regions, errors, cart }: AddressData): ReactNode {
  const country = countries.find(({ code }) => code === address.countryId);
  const field = (name: string, label: string, isRequired = false): Parameters<typeof TextField>[0] => ({
    name: `order[${type}_address][${name}]`,
    label,
    isRequired,
    errors,
  });
  const [street, ...moreStreet] = address.street ?? [];
  const region = __('State / Province');
  return (
    <>
      {book.length > 0 && (
        <SelectField
          {...field('customer_address_id', __('Address book'))}
          options={book}
          value={address.customerAddressId}
          caption={__('Another address')}
          className="col-span-full"
        />
      )}
      <TextField {...field('firstname', __('First name'), true)} value={address.firstname} />
      <TextField {...field('lastname', __('Last name'), true)} value={address.lastname} />
      <TextField {...field('street][0', __('Address'), true)} value={street} />
      {(moreStreet.length > 0 ? moreStreet : ['']).map((line, index) => (
        <TextField
          key={index}
          {...field(`street][${index + 1}`, __('Address line %1', index + 2))}
          value={line}
        />
      ))}
      <TextField {...field('city', __('City'), true)} value={address.city} />
      <SelectField
        {...field('country_id', __('Country'), true)}
        options={countries.map(({ code, name }) => ({ value: code, label: name }))}
        value={address.countryId}
        caption={country ? undefined : __('Choose…')}
      />
      {regions.length > 0 ? (
        <SelectField
          {...field('region_id', region, country?.isRegionRequired)}
          options={regions}
          value={address.regionId}
          caption={__('Choose…')}
        />
      ) : (
        <TextField {...field('region', region, country?.isRegionRequired)} value={address.region} />
      )}
      <TextField
        {...field('postcode', __('Postal code'), country?.isPostcodeRequired)}
        value={address.postcode}
      />
      <TextField {...field('telephone', __('Phone'))} value={address.telephone} input={{ type: 'tel' }} />
      <TextField {...field('company', __('Company'))} value={address.company} />
      <TextField {...field('vat_id', __('VAT number'))} value={address.vatId} />
      {cart.customerId !== null && !address.customerAddressId && (
        <Checkbox
          {...field('save_in_address_book', __('Save in the address book'))}
          isChecked={address.saveInAddressBook}
        />
      )}
    </>
  );
}

export default function AddressArea({ block, ...data }: PropsOf<Address>): ReactNode {
  const isShipping = data.type === 'shipping';
  const { shipsToBilling } = data.options;
  if (isShipping && data.totals.isVirtual) return <div id={`order-${block.name}`} hidden />;
  return (
    <AreaCard name={block.name} title={isShipping ? __('Shipping address') : __('Billing address')}>
      <div className="order-fields">
        {isShipping && (
          <Checkbox
            name="shipping_as_billing"
            label={__('Same as billing address')}
            isChecked={shipsToBilling}
          />
        )}
        {!(isShipping && shipsToBilling) && <Fields {...data} />}
        {block.children()}
      </div>
    </AreaCard>
  );
}

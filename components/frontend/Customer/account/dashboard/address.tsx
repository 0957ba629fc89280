import type { ReactNode } from 'react';
import { url } from '#framework/http';
import { __ } from '#framework/i18n';
import { themed, type PropsOf } from '#framework/layout';
import type Book from '#modules/Customer/Block/Address/Book';
import AddressCard from '../../address/card';

const Card = themed(AddressCard);

export default function DefaultAddresses({ addresses }: PropsOf<Book>): ReactNode {
  const defaults = addresses.filter((address) => address.isDefaultShipping || address.isDefaultBilling);
  const isEmpty = addresses.length === 0;
  return (
    <section className="account-section">
      <header>
        <h2>{__('Addresses')}</h2>
        <a className="action link" href={url(isEmpty ? 'customer/address/new' : 'customer/address')}>
          {isEmpty ? __('Add an address') : __('Manage addresses')}
        </a>
      </header>
      {defaults.length === 0 && <p className="text-muted">{__('You have no default address yet.')}</p>}
      <ul className="grid gap-4 sm:grid-cols-2">
        {defaults.map((address) => (
          <Card key={address.id} address={address} />
        ))}
      </ul>
    </section>
  );
}

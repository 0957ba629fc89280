import type { ReactNode } from 'react';
import { Button, ButtonLink } from '#components/ui/Button';
import { EmptyState } from '#components/ui/EmptyState';
import { url } from '#framework/http';
import { __ } from '#framework/i18n';
import { themed, type PropsOf } from '#framework/layout';
import type Book from '#modules/Customer/Block/Address/Book';
import AddressCard from './card';

const Card = themed(AddressCard);

export default function AddressBook({ addresses }: PropsOf<Book>): ReactNode {
  const add = <ButtonLink href={url('customer/address/new')}>{__('Add an address')}</ButtonLink>;
  if (addresses.length === 0) {
    return (
      <EmptyState icon="icon-truck" title={__('No addresses yet')} text={__('Save one to check out faster.')}>
        {add}
      </EmptyState>
    );
  }
  return (
    <>
      <ul className="mb-8 grid gap-4 sm:grid-cols-2 xl:grid-cols-3">
        {addresses.map((address) => (
          <Card key={address.id} address={address}>
            <div className="flex items-start gap-5">
              <a className="action link" href={url('customer/address/edit', { id: address.id })}>
                {__('Edit')} <span className="sr-only">{address.street[0]}</span>
              </a>
              <details>
                <summary className="action link list-none">
                  {__('Delete')} <span className="sr-only">{address.street[0]}</span>
                </summary>
                <form
                  className="mt-3"
                  method="post"
                  action={url('customer/address/delete', { id: address.id })}
                >
                  <Button type="submit" variant="secondary" className="small text-error">
                    {__('Yes, delete it')}
                  </Button>
                </form>
              </details>
            </div>
          </Card>
        ))}
      </ul>
      {add}
    </>
  );
}

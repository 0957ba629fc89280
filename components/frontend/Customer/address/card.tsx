import type { ReactNode } from 'react';
import { __ } from '#framework/i18n';
import type { CustomerAddress } from '#modules/Customer/Api/CustomerAddresses';
import { addressLines } from '#modules/Customer/Api/postalAddress';

export default function Card({
  address,
  children,
}: {
  address: CustomerAddress;
  children?: ReactNode;
}): ReactNode {
  const [name, ...lines] = addressLines(address);
  return (
    <li className="flex min-w-0 flex-col gap-4 rounded-card border p-5 text-sm/6">
      <address className="flex-1 wrap-anywhere whitespace-pre-line text-muted not-italic">
        <strong className="block font-medium text-ink">{name}</strong>
        {lines.join('\n')}
      </address>
      <p className="flex flex-wrap gap-2 empty:hidden">
        {address.isDefaultShipping && <span className="badge bg-surface">{__('Default shipping')}</span>}
        {address.isDefaultBilling && <span className="badge bg-surface">{__('Default billing')}</span>}
      </p>
      {children}
    </li>
  );
}

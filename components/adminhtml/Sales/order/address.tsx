import type { ReactNode } from 'react';
import { addressLines } from '#modules/Quote/Api/address';
import type { CartAddress } from '#modules/Quote/Api/Cart';

export default function Address({ title, address }: { title: string; address: CartAddress }): ReactNode {
  return (
    <>
      <h3 className="mt-4 mb-1 text-xs font-medium text-muted">{title}</h3>
      <address className="wrap-anywhere whitespace-pre-line not-italic">
        {addressLines(address).join('\n')}
      </address>
    </>
  );
}

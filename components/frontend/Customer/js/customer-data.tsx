import type { ReactNode } from 'react';
import { MagentoInit, type PropsOf } from '#framework/layout';
import type CustomerData from '#modules/Customer/Block/CustomerData';

export default function StartCustomerData({ sections, actions }: PropsOf<CustomerData>): ReactNode {
  return (
    <>
      <MagentoInit components={{ 'Cerise_Customer/js/section/start': { sections, actions } }} />
      <MagentoInit
        selector="[data-placeholder=messages]"
        components={{ 'Cerise_Customer/js/view/messages': {} }}
      />
    </>
  );
}

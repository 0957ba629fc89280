import { url } from '#framework/http';
import { __ } from '#framework/i18n';
import { Block } from '#framework/layout';
import { orderKey, shownPurchases } from '../Model/access';
import type { Purchase } from '../Model/purchases';

interface Download extends Pick<Purchase, 'id' | 'title' | 'productName' | 'orderNumber' | 'downloadsUsed'> {
  statusText: string;
  /** Set while it can be downloaded. */
  url?: string;
}

function statusText({ status, state, downloadsLeft }: Purchase): string {
  if (status === 'revoked') return __('Refunded or canceled');
  if (status === 'pending') {
    return state === 'holded' ? __('The order is on hold') : __('Available after payment');
  }
  if (status === 'used_up') return __('No downloads left');
  return downloadsLeft === null ? __('Available') : __('Downloads left: %1', downloadsLeft);
}

export default class Purchases extends Block {
  static template = 'Cerise_Downloadable::customer/products/list';
  static cacheable = false;

  async load(): Promise<{ downloads: Download[] }> {
    const downloads = (await this.purchases()).map((purchase) => {
      const { id, title, productName, orderId, orderNumber, downloadsUsed, status } = purchase;
      const link = url('downloadable/download/link', { id, key: orderKey(orderId) });
      return {
        id,
        title,
        productName,
        orderNumber,
        downloadsUsed,
        statusText: statusText(purchase),
        url: status === 'available' ? link : undefined,
      };
    });
    return { downloads };
  }

  protected purchases(): Purchase[] | Promise<Purchase[]> {
    return shownPurchases.get();
  }
}

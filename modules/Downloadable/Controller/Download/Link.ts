import { db, transaction } from '#framework/db';
import type { Deps } from '#framework/di';
import { addMessage, Controller, redirect, url, type HttpRequest } from '#framework/http';
import { __ } from '#framework/i18n';
import { Products } from '#modules/Catalog/Api/Products';
import { downloadableOf, type DownloadSource } from '../../Api/downloadable';
import { DownloadFiles } from '../../Api/DownloadFiles';
import { admit, orderKey } from '../../Model/access';
import { lockPurchase, type Purchase } from '../../Model/purchases';

export default class Link extends Controller {
  static inject = { files: DownloadFiles, products: Products };
  declare protected readonly deps: Deps<typeof Link>;

  execute(request: HttpRequest): Promise<Response> {
    return transaction(async () => {
      const found = await lockPurchase(request.idParam('id') ?? 0);
      const signIn = await admit(request, found);
      if (signIn) return signIn;
      const purchase = found as Purchase;
      if (purchase.status !== 'available') return this.refuse(purchase);
      // Neither a look at the headers nor a browser's prefetch may use up a download, or get the file for nothing.
      if (request.method === 'HEAD') return new Response(null);
      if (request.headers.has('sec-purpose')) return new Response(null, { status: 503 });

      const response = await this.deps.files.send(await this.sourceOf(purchase));
      await db().downloadableLinkPurchased.update({
        where: { id: purchase.id },
        data: { downloadsUsed: { increment: 1 } },
      });
      return response;
    });
  }

  private async refuse({ orderId, title }: Purchase): Promise<Response> {
    await addMessage('error', __('%1 cannot be downloaded now.', title));
    return redirect(url('downloadable/order/view', { id: orderId, key: orderKey(orderId) }));
  }

  /** A buyer gets the link's newest file, or the one that they bought once the link is deleted. */
  private async sourceOf({ productId, linkId, source }: Purchase): Promise<DownloadSource> {
    const product = (await this.deps.products.getMany([productId])).get(productId);
    return (product && downloadableOf(product).links.find(({ id }) => id === linkId)) ?? source;
  }
}

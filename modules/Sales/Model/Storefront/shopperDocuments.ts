import { resolve } from '#framework/context';
import { SalesDocuments, type OrderDocuments } from '../../Api/SalesDocuments';

/** Without canceled invoices, which a shopper is not shown. */
export async function shopperDocuments(orderId: number): Promise<OrderDocuments> {
  const documents = await resolve(SalesDocuments).forOrder(orderId);
  return { ...documents, invoices: documents.invoices.filter(({ state }) => state !== 'canceled') };
}

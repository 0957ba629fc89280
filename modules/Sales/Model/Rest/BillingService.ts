import { z } from 'zod';
import type { Deps } from '#framework/di';
import { decimal } from '#framework/webapi';
import { Invoicing } from '../../Api/Invoicing';
import { Orders } from '../../Api/Orders';
import { Refunds, type RefundRequest } from '../../Api/Refunds';
import { SalesDocuments } from '../../Api/SalesDocuments';
import { callersNote } from '../callersNote';
import { fileOf } from '../Document/OrderFile';
import GatewayOperations from '../Payment/GatewayOperations';
import { byId, documentInput, documentRequest, flag, id, type DocumentParameters } from './inputs';

const refundArguments = z
  .object({
    shippingAmount: decimal(),
    adjustmentPositive: decimal(),
    adjustmentNegative: decimal(),
    extensionAttributes: z.object({ returnToStockItems: z.array(id).optional() }),
  })
  .partial()
  .optional();
type RefundArguments = z.infer<typeof refundArguments>;

async function refundRequest(given: RefundArguments, rest: DocumentParameters): Promise<RefundRequest> {
  const { extensionAttributes, ...amounts } = given ?? {};
  return {
    ...(await documentRequest(rest)),
    ...amounts,
    returnToStock: extensionAttributes?.returnToStockItems,
  };
}

export default class BillingService {
  static inject = {
    orders: Orders,
    documents: SalesDocuments,
    invoicing: Invoicing,
    refunds: Refunds,
    operations: GatewayOperations,
  };
  constructor(private readonly deps: Deps<typeof BillingService>) {}

  static schemas = {
    invoice: { input: z.object({ orderId: id, capture: flag, ...documentInput }), output: id },
    capture: { input: byId, output: z.boolean() },
    void: { input: byId, output: z.boolean() },
    refundOrder: {
      input: z.object({ orderId: id, arguments: refundArguments, ...documentInput }),
      output: id,
    },
    refundInvoice: {
      input: z.object({ invoiceId: id, isOnline: flag, arguments: refundArguments, ...documentInput }),
      output: id,
    },
  };

  /** As in Magento, `capture` matters only if there is an authorisation. Any other invoice is paid. */
  async invoice(orderId: number, capture?: boolean, ...rest: DocumentParameters): Promise<number> {
    const { orders, operations, invoicing } = this.deps;
    const staysOpen = !capture && operations.openAuthorization(await fileOf(await orders.get(orderId)));
    const request = await documentRequest(rest);
    return (await invoicing.create(orderId, { ...request, capture: staysOpen ? 'not_capture' : undefined }))
      .id;
  }

  async capture(invoiceId: number): Promise<boolean> {
    await this.deps.invoicing.capture(invoiceId, await callersNote());
    return true;
  }

  async void(invoiceId: number): Promise<boolean> {
    await this.deps.invoicing.cancel(invoiceId, await callersNote());
    return true;
  }

  async refundOrder(orderId: number, given: RefundArguments, ...rest: DocumentParameters): Promise<number> {
    return (await this.deps.refunds.create(orderId, await refundRequest(given, rest))).id;
  }

  async refundInvoice(
    invoiceId: number,
    online: boolean | undefined,
    given: RefundArguments,
    ...rest: DocumentParameters
  ): Promise<number> {
    const { orderId } = await this.deps.documents.get('invoice', invoiceId);
    const request = { ...(await refundRequest(given, rest)), invoiceId, online };
    return (await this.deps.refunds.create(orderId, request)).id;
  }
}

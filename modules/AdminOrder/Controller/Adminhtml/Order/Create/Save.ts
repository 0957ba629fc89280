import { resolve } from '#framework/context';
import type { Deps } from '#framework/di';
import { FieldError, UserError } from '#framework/error';
import { addMessage, Controller, json, url, type HttpRequest, type Result } from '#framework/http';
import { __ } from '#framework/i18n';
import { Authorization } from '#framework/security';
import { noteChange } from '#modules/Backend/Api/changes';
import type { Order } from '#modules/Sales/Api/Order';
import { Orders } from '#modules/Sales/Api/Orders';
import { renderAreas } from '../../../../Model/areas';
import Drafts from '../../../../Model/Drafts';
import OrderForm, { WHOLE_FORM } from '../../../../Model/Form/OrderForm';
import SubmitDraft from '../../../../Model/SubmitDraft';

const INPUTS: Readonly<Record<string, string>> = {
  email: 'order[account][email]',
  poNumber: 'payment[po_number]',
};

/** From a service's name for a field, such as `billingAddress.regionId`, to its input's. */
function inputAtFault(error: UserError): string {
  if (!(error instanceof FieldError)) return WHOLE_FORM;
  const snakeCase = error.field.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`);
  const [, address, field] = /^(\w+_address)\.(\w+)$/.exec(snakeCase) ?? [];
  if (address) return `order[${address}][${field}]${field === 'street' ? '[0]' : ''}`;
  return INPUTS[error.field] ?? error.field;
}

function expectedTotal(request: HttpRequest): string {
  const total = request.param('expected_total') ?? '';
  if (!/^\d{1,16}(\.\d{1,4})?$/.test(total)) {
    throw new UserError('Review the total and place the order again.');
  }
  return total;
}

async function leaveFor(order: Order): Promise<Response> {
  await addMessage('success', __('Order #%1 has been placed.', order.incrementId));
  const mayView = await resolve(Authorization).isAllowed('Cerise_Sales::actions_view');
  return json({
    redirect: mayView ? url('sales/order/view', { order_id: order.id }) : url('sales/order/index'),
  });
}

export default class Save extends Controller {
  static methods = ['POST'];
  static resource = 'Cerise_Sales::create';
  static inject = { drafts: Drafts, form: OrderForm, submit: SubmitDraft, orders: Orders };
  declare protected readonly deps: Deps<typeof Save>;

  async execute(request: HttpRequest): Promise<Result> {
    const { drafts, form, submit, orders } = this.deps;
    const { id } = await drafts.requested(request);
    const errors = new Map<string, string>();
    try {
      for (const [input, message] of await form.process(id, request, true)) errors.set(input, message);
      if (errors.size === 0) {
        const order = await submit.execute(id, expectedTotal(request));
        await noteChange({
          entity: 'order',
          id: order.id,
          label: order.incrementId,
          after: { total: order.baseGrandTotal },
        });
      }
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      errors.set(inputAtFault(error), error.message);
    }

    const order = await orders.findByCart(id);
    if (order) return leaveFor(order);
    await drafts.chooseMethods(id);
    await drafts.present(id, errors);
    return json(await renderAreas(['data']), 400);
  }
}

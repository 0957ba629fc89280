import { savepoint, transaction } from '#framework/db';
import type { Deps } from '#framework/di';
import { FieldError, UserError } from '#framework/error';
import { dispatch } from '#framework/event';
import type { HttpRequest } from '#framework/http';
import type { Cart } from '#modules/Quote/Api/Cart';
import { Carts } from '#modules/Quote/Api/Carts';
import type { FormErrors, ProcessData } from '../../Api/draft';
import { setOptions } from '../draftOptions';
import Drafts from '../Drafts';
import AccountFields from './AccountFields';
import AddressFields from './AddressFields';
import { applyCoupon } from './applyCoupon';
import { posted, postedFlag, postedLine, postedRecord } from './fields';
import ItemFields, { type Attempt } from './ItemFields';

const MAX_COMMENT_LENGTH = 5000;

/** The key of a refusal that blames no one input. */
export const WHOLE_FORM = 'order';

function applyMethods(cart: Cart, request: HttpRequest): void {
  cart.shippingMethod = postedLine(request, 'order[shipping_method]') ?? cart.shippingMethod;
  const method = postedLine(request, 'payment[method]');
  if (!method) return;
  const poNumber = postedLine(request, 'payment[po_number]');
  cart.payment = { method, poNumber, additionalData: postedRecord(request, 'payment[additional_data]') };
}

function applyConfirmation({ extensionAttributes }: Cart, request: HttpRequest): void {
  const isWanted = postedFlag(request, 'order[send_confirmation]');
  if (isWanted === true) delete extensionAttributes['skip_confirmation_mail'];
  if (isWanted === false) extensionAttributes['skip_confirmation_mail'] = true;
}

function applyComment(cart: Cart, request: HttpRequest): void {
  const input = 'order[comment][customer_note]';
  const comment = posted(request, input);
  if (typeof comment !== 'string') return;
  if (comment.length > MAX_COMMENT_LENGTH || comment.includes('\0')) {
    throw new FieldError(input, 'Enter text of at most %1 characters.', MAX_COMMENT_LENGTH);
  }
  const isCommentVisible = postedFlag(request, 'order[comment][is_visible_on_front]') ?? false;
  setOptions(cart, { comment, isCommentVisible });
}

/** Saves what the form says into its draft. The form is always sent whole, so a refusal lasts until it is mended. */
export default class OrderForm {
  static inject = {
    carts: Carts,
    drafts: Drafts,
    account: AccountFields,
    addresses: AddressFields,
    items: ItemFields,
  };
  constructor(private readonly deps: Deps<typeof OrderForm>) {}

  async process(cartId: number, request: HttpRequest, isSubmit: boolean): Promise<FormErrors> {
    const { carts, drafts, account, addresses, items } = this.deps;
    const errors: FormErrors = new Map();
    const attempt: Attempt = async (inputName, work) => {
      try {
        await savepoint(work);
      } catch (error) {
        if (!(error instanceof UserError)) throw error;
        errors.set(
          error instanceof FieldError && inputName === WHOLE_FORM ? error.field : inputName,
          error.message,
        );
      }
    };
    const edit = (change: (cart: Cart) => unknown): Promise<void> =>
      attempt(WHOLE_FORM, () => carts.change(cartId, change));
    const announce = (step: string): Promise<void> =>
      edit((cart) => {
        const data: ProcessData = { cart, request, isSubmit, order: postedRecord(request, 'order') };
        return dispatch(`adminhtml_sales_order_create_process_${step}`, data);
      });

    await transaction(async () => {
      await announce('data_before');
      await edit((cart) => account.apply(cart, request));
      await edit((cart) => addresses.apply(cart, request));
      const customerId = request.idParam('customer_id');
      if (customerId !== undefined) await edit((cart) => account.chooseCustomer(cart, customerId));

      await announce('item_before');
      await items.apply(await carts.get(cartId), request, attempt);
      await announce('item_after');

      await edit((cart) => applyMethods(cart, request));
      await edit((cart) => applyComment(cart, request));
      await edit((cart) => applyConfirmation(cart, request));
      await announce('data');
    });
    await applyCoupon(cartId, request, errors);
    if (!isSubmit) await drafts.chooseMethods(cartId);
    return errors;
  }
}

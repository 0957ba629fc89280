import { db } from '#framework/db';
import { currentRequest } from '#framework/http';
import { Block } from '#framework/layout';
import { currentProduct } from '#modules/Catalog/Api/currentPage';
import { pictureOf, type Picture } from '#modules/Catalog/Api/product';
import { findCustomer } from '#modules/Customer/Api/currentCustomer';
import { refusedForm, type FormState } from '#modules/Customer/Api/formState';
import { productUrl } from '../Model/reviewedProduct';
import { MAX_LENGTHS } from '../Model/submitReview';

interface ReviewForm {
  product: { id: number; name: string; url: string; picture: Picture | null };
  form: FormState;
  maxLengths: typeof MAX_LENGTHS;
  step: 'writing' | 'sent' | 'written_before';
}

export default class Form extends Block {
  static template = 'Cerise_Review::form';
  static cacheable = false;

  async load(): Promise<ReviewForm> {
    const { product } = currentProduct.get();
    const { id, name } = product;
    const customer = await findCustomer();
    const { values, errors } = await refusedForm();
    return {
      product: { id, name, url: productUrl(product), picture: pictureOf(product, 'small_image') },
      form: { values: { nickname: customer?.firstname, ...values }, errors },
      maxLengths: MAX_LENGTHS,
      step: await this.step(id, customer?.id),
    };
  }

  private async step(productId: number, customerId: number | undefined): Promise<ReviewForm['step']> {
    if (currentRequest.get().param('sent')) return 'sent';
    const hasWritten = customerId && (await db().review.count({ where: { customerId, productId } }));
    return hasWritten ? 'written_before' : 'writing';
  }
}

import { Controller, redirect, url, type HttpRequest, type Result } from '#framework/http';
import { __ } from '#framework/i18n';
import { page } from '#framework/layout';
import { signInUrl } from '#modules/Customer/Api/AccountController';
import { findCustomer } from '#modules/Customer/Api/currentCustomer';
import { submitForm } from '#modules/Customer/Api/formState';
import { mayGuestsWrite, reviewedProduct } from '../../Model/reviewedProduct';
import { submitReview } from '../../Model/submitReview';

/** The form has a page of its own, because the product's is cached and could not give refused input back. */
export default class Write extends Controller {
  static methods = ['GET', 'POST'];

  async execute(request: HttpRequest): Promise<Result> {
    const customer = await findCustomer();
    const { id } = await reviewedProduct(request);
    const formUrl = url('review/product/write', { id });
    if (!customer && !mayGuestsWrite()) return redirect(signInUrl(formUrl));
    if (request.isSafe) return page({ title: __('Write a review') });
    return submitForm(request, formUrl, async () => {
      await submitReview(request, id, customer);
      return redirect(url('review/product/write', { id, sent: 1 }));
    });
  }
}

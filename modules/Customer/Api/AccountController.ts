import { AccessDeniedError } from '#framework/error';
import { Controller, redirect, refererUrl, url, type HttpRequest, type Result } from '#framework/http';
import { findCustomer } from './currentCustomer';
import type { Customer } from './Customers';

/** The sign-in page, which afterwards leads to `returnTo` if that is a page of this shop. @api */
export function signInUrl(returnTo?: string): string {
  return url('customer/account/login', { _query: { referer: returnTo } });
}

/** A storefront controller for signed-in customers. A guest is asked to sign in, and then brought back. @api */
export abstract class AccountController extends Controller {
  protected abstract serve(request: HttpRequest, customer: Customer): Result | Promise<Result>;

  async execute(request: HttpRequest): Promise<Result> {
    const customer = await findCustomer();
    if (customer) return this.serve(request, customer);
    if (request.isAjax) throw new AccessDeniedError('Please sign in first.');
    return redirect(signInUrl(request.isSafe ? request.url.pathname + request.url.search : refererUrl()));
  }
}

import { Controller, currentRequest, localUrl, redirect, url, type Result } from '#framework/http';
import { page } from '#framework/layout';
import { findCustomer } from '../../Api/currentCustomer';

/** The page of this shop that asked the visitor to sign in. */
export function returnUrl(): string | undefined {
  return localUrl(currentRequest.get().param('referer'));
}

/** A route that passes the page to return to along. */
export function entranceUrl(action: string): string {
  return url(`customer/account/${action}`, { _query: { referer: returnUrl() } });
}

export function urlAfterSignIn(): string {
  return returnUrl() ?? url('customer/account');
}

/** A page for guests. Whoever is signed in already goes on to where it would have led. */
export abstract class EntrancePage extends Controller {
  protected abstract title(): string;

  async execute(): Promise<Result> {
    return (await findCustomer()) ? redirect(urlAfterSignIn()) : page({ title: this.title() });
  }
}

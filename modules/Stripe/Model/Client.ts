import type Stripe from 'stripe';
import { configValue } from '#framework/config';
import { argument, type Deps } from '#framework/di';
import { decrypt } from '#framework/security';

export const METHOD_CODE = 'stripe';

/** The key of the metadata that holds an order's token. */
export const TOKEN_KEY = 'cerise_checkout';

export function secretSetting(field: 'secret_key' | 'webhook_secret'): string {
  const stored = configValue(`payment/stripe/${field}`);
  return stored ? decrypt(stored).trim() : '';
}

export function isStripeError(error: unknown): error is Stripe.errors.StripeError {
  return error instanceof Error && 'type' in error && String(error.type).startsWith('Stripe');
}

function addressOf(apiUrl: string | undefined): Stripe.StripeConfig {
  if (!apiUrl) return {};
  const { hostname, port, protocol } = new URL(apiUrl);
  return protocol === 'http:'
    ? { host: hostname, port: port || 80, protocol: 'http' }
    : { host: hostname, port: port || 443 };
}

export default class Client {
  static inject = {
    apiUrl: argument<string | undefined>(undefined),
    timeoutMs: argument(10_000),
    retries: argument(1),
  };
  constructor(private readonly deps: Deps<typeof Client>) {}

  /** For the current store view's account. The SDK is large, so a shop that does not use it never loads it. */
  async open(): Promise<Stripe> {
    const { default: Sdk } = await import('stripe');
    const { apiUrl, timeoutMs, retries } = this.deps;
    const key = secretSetting('secret_key');
    if (!key) throw new Error('Stripe has no secret key. Enter it under Payment methods.');
    return new Sdk(key, {
      ...addressOf(apiUrl),
      timeout: timeoutMs,
      maxNetworkRetries: retries,
      telemetry: false,
    });
  }
}

import type { Customer } from '../Api/Customers';
import { issueToken } from './tokens';

const VALID_HOURS = 24;

/** The token carries the new address. All of it is hashed, so nobody can put another one in. */
export function issueEmailToken(customer: Customer, email: string): Promise<string> {
  return issueToken(customer, 'email', VALID_HOURS, `.${Buffer.from(email).toString('base64url')}`);
}

/** Nothing, for a token of another kind. */
export function emailOfToken(token: string): string | undefined {
  const [, encoded] = token.split('.');
  return encoded && Buffer.from(encoded, 'base64url').toString();
}

import type { Caller } from './Caller';

/** @api */
export interface AdminUser extends Caller {
  type: 'admin';
  username: string;
  email: string;
  locale: string;
  /** Rises when the password changes or the user is disabled, which ends every session and token. */
  credentialVersion: number;
}

/** Where admin users come from. @api */
export abstract class AdminAccounts {
  /** @throws UserError for wrong credentials, and after too many of them. */
  abstract authenticate(username: string, password: string): Promise<AdminUser>;
  /** The user, if still active and at this version. */
  abstract find(id: number, credentialVersion: number): Promise<AdminUser | undefined>;
}

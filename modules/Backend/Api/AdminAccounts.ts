import { UserError } from '#framework/error';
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

/** The password is right, and not enough. A browser goes on at the admin page `path`. @api */
export class SecondStepError extends UserError {
  override readonly status: number = 401;

  constructor(
    readonly path: string,
    phrase: string,
  ) {
    super(phrase);
  }
}

/** Where admin users come from. @api */
export abstract class AdminAccounts {
  /**
   * @param code The one-time code of a user who has two-factor sign-in.
   * @throws SecondStepError when that is missing. UserError for wrong credentials, and after too many of them.
   */
  abstract authenticate(username: string, password: string, code?: string): Promise<AdminUser>;
  /** The user, if still active and at this version. */
  abstract find(id: number, credentialVersion: number): Promise<AdminUser | undefined>;
}

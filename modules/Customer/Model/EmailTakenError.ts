import { FieldError } from '#framework/error';

export class EmailTakenError extends FieldError {
  constructor() {
    super('email', 'This email address already has an account.');
  }
}

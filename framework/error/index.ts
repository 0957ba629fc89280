import { __, type PhraseArguments } from '#framework/i18n';

/**
 * A refusal whose message is meant for the person who asked. It takes a phrase and its values, as `__` does.
 * Any other error is logged, and the person sees only a request id.
 * @api
 */
export class UserError extends Error {
  readonly status: number = 400;
  readonly parameters: PhraseArguments;

  constructor(
    readonly phrase: string,
    ...parameters: PhraseArguments
  ) {
    super(__(phrase, ...parameters));
    this.parameters = parameters;
  }
}

/** Thrown from a controller, it shows the 404 page. @api */
export class NotFoundError extends UserError {
  override readonly status: number = 404;
}

/** The caller is not signed in, or lacks the right. @api */
export class AccessDeniedError extends UserError {
  override readonly status: number = 403;
}

/** Somebody else changed the record since the caller read it. @api */
export class ConflictError extends UserError {
  override readonly status: number = 409;
}

/** A refusal that blames one field, so that a form can open it. Nested fields are dotted. @api */
export class FieldError extends UserError {
  constructor(
    readonly field: string,
    phrase: string,
    ...parameters: PhraseArguments
  ) {
    super(phrase, ...parameters);
  }
}

/** @api */
export interface Validator {
  validate(hideError?: boolean): boolean;
}

const validators: Validator[] = [];

/** Checks that must pass before an order is placed. @api */
export default {
  registerValidator: (validator: Validator): void => void validators.push(validator),
  getValidators: () => validators,
  /** Runs them all, so that every fault shows at once. */
  validate: (hideError = false): boolean =>
    !validators.map((validator) => validator.validate(hideError)).includes(false),
};

import { OperatorError } from '../OperatorError';

/** @throws OperatorError unless a new extension may have this name. */
export function checkModuleName(name: string): void {
  if (/^(?!Cerise_|Magento_)[A-Z][A-Za-z0-9]*_[A-Z][A-Za-z0-9]*$/.test(name)) return;
  throw new OperatorError(`"${name}" is not a module name. Write it as Vendor_Module, with your own vendor.`);
}

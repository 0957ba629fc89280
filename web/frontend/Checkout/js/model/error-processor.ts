import messageList from 'Cerise_Ui/js/model/messageList';
import type { Message, Messages } from 'Cerise_Ui/js/model/messages';
import type { StorageFailure } from 'mage/storage';
import $t from 'mage/translate';

/** @api */
export default {
  /** Shows why a REST call failed. What the shopper typed stays where it is. */
  process(failure: unknown, messageContainer: Messages = messageList): void {
    const { status, responseJSON } = failure as Partial<StorageFailure>;
    if (status === 401) {
      location.assign(window.checkoutConfig.signInUrl);
      return;
    }
    const refusal = responseJSON as Message | undefined;
    if (status && status < 500 && refusal?.message) {
      messageContainer.addErrorMessage(refusal);
      return;
    }
    if (status === undefined) reportError(failure);
    const message =
      status === 0
        ? $t('The shop could not be reached. Check your connection and try again.')
        : $t('Something went wrong on our side. Please try again: you will not be charged twice.');
    messageContainer.addErrorMessage({ message });
  },
};

define(['mage/translate', 'mage/utils/wrapper', 'Magento_Ui/js/model/messageList'], function (
  $t,
  wrapper,
  messageList,
) {
  return function (setPaymentInformation) {
    return wrapper.wrap(setPaymentInformation, function (original, messages, payment) {
      return original(messages, payment).done(() => {
        (messages ?? messageList).addSuccessMessage({ message: $t('Your payment method has been saved.') });
      });
    });
  };
});

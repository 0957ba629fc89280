import messageList from 'Cerise_Ui/js/model/messageList';
import type { Messages } from 'Cerise_Ui/js/model/messages';
import storage, { type StorageRequest } from 'mage/storage';
import errorProcessor from './error-processor';
import fullScreenLoader from './full-screen-loader';
import urlBuilder from './url-builder';

/** Posts one of the cart's REST calls while the checkout waits, and shows a failure. @api */
export default function request<Reply>(
  call: string,
  body: object,
  messages: Messages = messageList,
): StorageRequest<Reply> {
  messages.clear();
  fullScreenLoader.startLoader();
  return storage
    .post<Reply>(urlBuilder.cartUrl(call), JSON.stringify(body))
    .fail((failure) => errorProcessor.process(failure, messages))
    .always(() => fullScreenLoader.stopLoader());
}

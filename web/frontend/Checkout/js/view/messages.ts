import messageList from 'Cerise_Ui/js/model/messageList';
import type { Messages } from 'Cerise_Ui/js/model/messages';
import Component, { type UiCollection } from 'uiComponent';
import focus from '../model/focus';

export default Component.extend<UiCollection & { messageContainer: Messages }>({
  defaults: { template: 'Cerise_Checkout/messages' },

  initialize() {
    this._super();
    this.messageContainer = messageList;
    messageList.getErrorMessages().subscribe((errors) => errors.length > 0 && focus.messages());
    return this;
  },
});

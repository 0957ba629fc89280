import { pagePolicy } from '#framework/cache';
import { takeMessages, type Message } from '#framework/http';
import { Block } from '#framework/layout';

/** A private page prints the visitor's waiting messages. A cached one gets them from customer-data. */
export default class Messages extends Block {
  static template = 'Cerise_Theme::messages';

  async load(): Promise<{ messages: Message[] }> {
    return { messages: pagePolicy().isSealed ? [] : await takeMessages() };
  }
}

import { takeMessages, type Message } from '#framework/http';
import type { SectionSource } from '../Api/SectionSource';

export default class Messages implements SectionSource {
  async getSectionData(): Promise<{ messages: Message[] }> {
    return { messages: await takeMessages() };
  }
}

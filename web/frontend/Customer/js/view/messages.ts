import customerData from '../customer-data';
import createMessage, { type Message } from 'Cerise_Theme/js/message';

interface MessagesSection {
  messages?: Message[];
}

/** Shows the messages that a cached page could not print itself. */
export default function messages(_config: object, element: HTMLElement): void {
  const section = customerData.get<MessagesSection>('messages');
  const show = (data: MessagesSection | undefined): void => {
    if (data?.messages?.length) element.replaceChildren(...data.messages.map(createMessage));
  };
  section.subscribe(show);
  show(section());
}

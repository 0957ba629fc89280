import customerData from 'Cerise_Customer/js/customer-data';
import createMessage, { type Message } from '../message';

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

import type { ReactNode } from 'react';
import { Message } from '#components/ui/Message';
import type { PropsOf } from '#framework/layout';
import type Messages from '#modules/Theme/Block/Element/Messages';

export default function PageMessages({ messages }: PropsOf<Messages>): ReactNode {
  return (
    <div className="grid gap-2" data-placeholder="messages">
      {messages.map(({ type, text }, index) => (
        <Message key={index} type={type}>
          {text}
        </Message>
      ))}
    </div>
  );
}

import type { ReactNode } from 'react';
import { Message } from '#components/ui/Message';
import { mageInit, type PropsOf } from '#framework/layout';
import type Messages from '#modules/Theme/Block/Element/Messages';

export default function PageMessages({ messages }: PropsOf<Messages>): ReactNode {
  return (
    <div className="grid gap-2" {...mageInit({ 'Cerise_Theme/js/view/messages': {} })}>
      {messages.map(({ type, text }, index) => (
        <Message key={index} type={type}>
          {text}
        </Message>
      ))}
    </div>
  );
}

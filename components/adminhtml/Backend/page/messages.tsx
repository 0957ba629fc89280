import type { ReactNode } from 'react';
import type { PropsOf } from '#framework/layout';
import type Messages from '#modules/Theme/Block/Element/Messages';

export default function PageMessages({ messages }: PropsOf<Messages>): ReactNode {
  return (
    <div id="messages" className="messages">
      {messages.map(({ type, text }, index) => (
        <div key={index} className={`message message-${type}`} role={type === 'error' ? 'alert' : 'status'}>
          {text}
        </div>
      ))}
    </div>
  );
}

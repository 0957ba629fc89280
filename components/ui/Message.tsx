import type { ReactNode } from 'react';
import type { Message as MessageData } from '#framework/http';

/** @api */
export function Message({ type, children }: { type: MessageData['type']; children: ReactNode }): ReactNode {
  return (
    <div className={`message ${type}`} role={type === 'error' ? 'alert' : 'status'}>
      {children}
    </div>
  );
}

import { session } from './currentSession';

const KEY = 'messages';
const MAX_KEPT = 20;

/** @api */
export interface Message {
  type: 'success' | 'notice' | 'warning' | 'error';
  /** Plain text, already translated. */
  text: string;
}

/** Keeps a message for the next page that this visitor sees. @api */
export async function addMessage(type: Message['type'], text: string): Promise<void> {
  const visitor = await session();
  const earlier = visitor.get<Message[]>(KEY) ?? [];
  visitor.set(KEY, [...earlier, { type, text }].slice(-MAX_KEPT));
}

/** The waiting messages. Each is handed out once. @api */
export async function takeMessages(): Promise<Message[]> {
  const visitor = await session();
  const messages = visitor.get<Message[]>(KEY) ?? [];
  visitor.delete(KEY);
  return messages;
}

export interface Message {
  type: 'success' | 'notice' | 'warning' | 'error';
  /** Plain text. */
  text: string;
}

/** The same markup as the server's Message primitive. @api */
export default function createMessage({ type, text }: Message): HTMLElement {
  const element = document.createElement('div');
  element.className = `message ${type}`;
  element.role = type === 'error' ? 'alert' : 'status';
  element.textContent = text;
  return element;
}

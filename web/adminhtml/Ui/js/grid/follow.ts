import confirm from 'Cerise_Ui/js/modal/confirm';
import { submit } from './http';

export interface Confirmation {
  title?: string;
  message: string;
}

export interface Link {
  href?: string;
  post?: boolean;
  confirm?: Confirmation;
}

/** Runs `proceed` at once, or once the question is answered with yes. */
export function afterConfirming(question: Confirmation | undefined, proceed: () => void): void {
  if (question) confirm({ title: question.title, content: question.message, actions: { confirm: proceed } });
  else proceed();
}

export function follow({ href, post, confirm: question }: Link): void {
  if (!href) return;
  afterConfirming(question, () => (post ? submit(href) : location.assign(href)));
}

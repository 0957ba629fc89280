import $t from 'mage/translate';
import { minutesLeft, type Deadline } from './minutes-left';

const REFRESH_MS = 10_000;

export default function countdown(deadline: Deadline, element: HTMLElement): void {
  const show = (): void => {
    const left = minutesLeft(deadline, new Date());
    const text = $t('Order within %1 h %2 min for delivery today.', Math.floor(left / 60), left % 60);
    element.querySelector('[role=timer]')?.replaceChildren(text);
    element.hidden = left <= 0;
  };
  show();
  setInterval(show, REFRESH_MS);
}

import ko, { type Observable } from 'knockout';
import messageList from 'Cerise_Ui/js/model/messageList';
import focus from './focus';
import quote from './quote';

/** @api */
export interface Step {
  code: string;
  alias: string | null;
  title: string;
  isVisible: Observable<boolean>;
  /** Called when the browser's history leads to the step. */
  navigate(step: Step): void;
  sortOrder: number;
}

/**
 * A reload stays on its step if the server holds all that the shipping step asks for.
 * Other steps than payment register later or never, so only the history entry can vouch for them.
 */
function resumedCode(): string | undefined {
  const isShippingSaved = quote.shippingMethod() && quote.shippingAddress()?.firstname && quote.guestEmail;
  const code = location.hash.slice(1);
  const isStep = code === 'payment' || (history.state as { step?: string } | null)?.step === code;
  return isStep && isShippingSaved ? code : undefined;
}

const steps = ko.observableArray<Step>();
/** Undefined stands for the first step, whichever that turns out to be. */
const chosenCode = ko.observable(resumedCode());

function indexOf(code: string | undefined): number {
  return steps().findIndex((step) => step.code === code || step.alias === code);
}

function historyState(code: string | undefined): { step?: string } {
  return indexOf(code) === -1 ? {} : { step: code };
}

function getActiveItemIndex(): number {
  return chosenCode() ? indexOf(chosenCode()) : 0;
}

function showActiveStep(): void {
  steps().forEach((step, index) => step.isVisible(index === getActiveItemIndex()));
}

function open(step: Step | undefined): void {
  if (!step) return;
  messageList.clear();
  chosenCode(step.code);
  showActiveStep();
  focus.step();
}

/** @api */
const stepNavigator = {
  steps,
  getActiveItemIndex,
  sortItems: (first: Step, second: Step): number => first.sortOrder - second.sortOrder,

  registerStep(
    ...[code, alias, title, isVisible, navigate, sortOrder]: [
      string,
      Step['alias'],
      string,
      Step['isVisible'],
      Step['navigate'],
      number,
    ]
  ): void {
    if (indexOf(code) !== -1) throw new Error(`The checkout already has a step "${code}".`);
    steps([...steps(), { code, alias, title, isVisible, navigate, sortOrder }].sort(stepNavigator.sortItems));
    showActiveStep();
  },

  /** The step that comes `distance` places after one, or before it if that is negative. */
  neighbourOf: (code: string, distance: number): Step | undefined => steps()[indexOf(code) + distance],

  isProcessed: (code: string): boolean => indexOf(code) !== -1 && indexOf(code) < getActiveItemIndex(),

  setHash: (hash: string): void => history.pushState(historyState(hash), '', `#${hash}`),

  /** Goes back to a step. The only way forward is `next`. */
  navigateTo(code: string): void {
    if (!stepNavigator.isProcessed(code)) return;
    stepNavigator.setHash(code);
    open(steps()[indexOf(code)]);
  },

  next(): void {
    const step = steps()[getActiveItemIndex() + 1];
    if (step) stepNavigator.setHash(step.code);
    open(step);
  },
};

addEventListener('popstate', () => {
  const step = steps()[location.hash ? indexOf(location.hash.slice(1)) : 0];
  if (!step || step.isVisible()) return;
  if (stepNavigator.isProcessed(step.code)) {
    step.navigate(step);
    open(step);
  } else {
    const code = steps()[getActiveItemIndex()]?.code;
    history.replaceState(historyState(code), '', `#${code}`);
  }
});

export default stepNavigator;

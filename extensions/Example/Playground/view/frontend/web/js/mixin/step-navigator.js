define(['mage/translate', 'mage/utils/wrapper'], function ($t, wrapper) {
  return function (stepNavigator) {
    stepNavigator.registerStep = wrapper.wrapSuper(stepNavigator.registerStep, function (...step) {
      const [, , title, isVisible] = step;
      isVisible.subscribe((isShown) => {
        if (isShown) document.title = $t('Checkout: %1', title);
      });
      this._super(...step);
    });
    return stepNavigator;
  };
});

define(['mage/translate'], function ($t) {
  return function (config, element) {
    element.textContent = $t('Hello from %1', config.from);
  };
});

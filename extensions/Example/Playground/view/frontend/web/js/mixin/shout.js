define(['mage/utils/wrapper'], function (wrapper) {
  return function (hello) {
    return wrapper.wrap(hello, function (original, config, element) {
      original(config, element);
      element.textContent = element.textContent.toUpperCase();
    });
  };
});

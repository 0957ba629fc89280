define(['mage/translate'], function ($t) {
  return function (Renderer) {
    return class extends Renderer {
      onChange() {
        super.onChange();
        const labels = [...this.element.querySelectorAll('input:checked')].map((input) => input.ariaLabel);
        this.summary ??= this.element.appendChild(document.createElement('p'));
        this.summary.textContent = $t('Your choice: %1', labels.join(', '));
      }
    };
  };
});

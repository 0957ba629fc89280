import mage from './apply/main';

document.addEventListener('contentUpdated', () => mage.apply());
mage.apply();

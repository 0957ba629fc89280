<?xml version="1.0"?>
<config>
  <preference for="Cerise\Checkout\Api\CheckoutSteps" type="Cerise\Checkout\Model\SavedSteps"/>
  <preference for="Cerise\Checkout\Api\CurrentCart" type="Cerise\Checkout\Model\SessionCart"/>
</config>

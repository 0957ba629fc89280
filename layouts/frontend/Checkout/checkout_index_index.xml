<?xml version="1.0"?>
<page xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" layout="checkout">
  <head>
    <meta name="robots" content="NOINDEX,NOFOLLOW"/>
  </head>
  <body>
    <referenceBlock name="page.main.title" remove="true"/>
    <referenceContainer name="checkout.header.wrapper">
      <block name="checkout.header.cart" template="Cerise_Checkout::onepage/cart-link"/>
    </referenceContainer>
    <referenceContainer name="content">
      <block name="checkout.root" class="Cerise\Checkout\Block\Onepage">
        <arguments>
          <argument name="jsLayout" xsi:type="array">
            <item name="components" xsi:type="array">
              <item name="checkoutProvider" xsi:type="array">
                <item name="component" xsi:type="string">Cerise_Checkout/js/model/provider</item>
              </item>
              <item name="checkout" xsi:type="array">
                <item name="component" xsi:type="string">uiComponent</item>
                <item name="config" xsi:type="array">
                  <item name="template" xsi:type="string">Cerise_Checkout/onepage</item>
                </item>
                <item name="children" xsi:type="array">
                  <item name="errors" xsi:type="array">
                    <item name="component" xsi:type="string">Cerise_Checkout/js/view/messages</item>
                    <item name="displayArea" xsi:type="string">messages</item>
                  </item>
                  <item name="progressBar" xsi:type="array">
                    <item name="component" xsi:type="string">Cerise_Checkout/js/view/progress-bar</item>
                    <item name="displayArea" xsi:type="string">progressBar</item>
                  </item>
                  <item name="steps" xsi:type="array">
                    <item name="component" xsi:type="string">uiComponent</item>
                    <item name="displayArea" xsi:type="string">steps</item>
                    <item name="children" xsi:type="array">
                      <item name="shipping-step" xsi:type="array">
                        <item name="component" xsi:type="string">uiComponent</item>
                        <item name="sortOrder" xsi:type="string">1</item>
                        <item name="children" xsi:type="array">
                          <item name="step-config" xsi:type="array">
                            <item name="component" xsi:type="string">uiComponent</item>
                            <item name="children" xsi:type="array">
                              <item name="shipping-rates-validation" xsi:type="array">
                                <item name="component" xsi:type="string">uiComponent</item>
                              </item>
                            </item>
                          </item>
                          <item name="shippingAddress" xsi:type="array">
                            <item name="component" xsi:type="string">Cerise_Checkout/js/view/shipping</item>
                            <item name="provider" xsi:type="string">checkoutProvider</item>
                            <item name="deps" xsi:type="string">checkoutProvider</item>
                            <item name="children" xsi:type="array">
                              <item name="customer-email" xsi:type="array">
                                <item name="component" xsi:type="string">Cerise_Checkout/js/view/form/element/email</item>
                                <item name="displayArea" xsi:type="string">customer-email</item>
                              </item>
                              <item name="before-form" xsi:type="array">
                                <item name="component" xsi:type="string">uiComponent</item>
                                <item name="displayArea" xsi:type="string">before-form</item>
                              </item>
                              <item name="address-list" xsi:type="array">
                                <item name="component" xsi:type="string">uiComponent</item>
                                <item name="displayArea" xsi:type="string">address-list</item>
                              </item>
                              <item name="address-list-additional-addresses" xsi:type="array">
                                <item name="component" xsi:type="string">uiComponent</item>
                                <item name="displayArea" xsi:type="string">address-list-additional-addresses</item>
                              </item>
                              <item name="before-fields" xsi:type="array">
                                <item name="component" xsi:type="string">uiComponent</item>
                                <item name="displayArea" xsi:type="string">before-fields</item>
                              </item>
                              <item name="shipping-address-fieldset" xsi:type="array">
                                <item name="component" xsi:type="string">uiComponent</item>
                                <item name="displayArea" xsi:type="string">additional-fieldsets</item>
                              </item>
                              <item name="before-shipping-method-form" xsi:type="array">
                                <item name="component" xsi:type="string">uiComponent</item>
                                <item name="displayArea" xsi:type="string">before-shipping-method-form</item>
                              </item>
                              <item name="shippingAdditional" xsi:type="array">
                                <item name="component" xsi:type="string">uiComponent</item>
                                <item name="displayArea" xsi:type="string">shippingAdditional</item>
                              </item>
                            </item>
                          </item>
                        </item>
                      </item>
                      <item name="billing-step" xsi:type="array">
                        <item name="component" xsi:type="string">uiComponent</item>
                        <item name="sortOrder" xsi:type="string">2</item>
                        <item name="children" xsi:type="array">
                          <item name="payment" xsi:type="array">
                            <item name="component" xsi:type="string">Cerise_Checkout/js/view/payment</item>
                            <item name="children" xsi:type="array">
                              <item name="renders" xsi:type="array">
                                <item name="component" xsi:type="string">uiComponent</item>
                              </item>
                              <item name="additional-payment-validators" xsi:type="array">
                                <item name="component" xsi:type="string">uiComponent</item>
                              </item>
                              <item name="shipping-information" xsi:type="array">
                                <item name="component" xsi:type="string">Cerise_Checkout/js/view/shipping-information</item>
                                <item name="displayArea" xsi:type="string">review</item>
                              </item>
                              <item name="customer-email" xsi:type="array">
                                <item name="component" xsi:type="string">Cerise_Checkout/js/view/form/element/email</item>
                                <item name="displayArea" xsi:type="string">customer-email</item>
                                <item name="config" xsi:type="array">
                                  <item name="isForVirtualCart" xsi:type="boolean">true</item>
                                </item>
                              </item>
                              <item name="beforeMethods" xsi:type="array">
                                <item name="component" xsi:type="string">uiComponent</item>
                                <item name="displayArea" xsi:type="string">beforeMethods</item>
                              </item>
                              <item name="payments-list" xsi:type="array">
                                <item name="component" xsi:type="string">Cerise_Checkout/js/view/payment/list</item>
                                <item name="displayArea" xsi:type="string">payment-methods-list</item>
                                <item name="children" xsi:type="array">
                                  <item name="before-place-order" xsi:type="array">
                                    <item name="component" xsi:type="string">uiComponent</item>
                                    <item name="displayArea" xsi:type="string">before-place-order</item>
                                  </item>
                                </item>
                              </item>
                              <item name="afterMethods" xsi:type="array">
                                <item name="component" xsi:type="string">uiComponent</item>
                                <item name="displayArea" xsi:type="string">afterMethods</item>
                                <item name="children" xsi:type="array">
                                  <item name="billing-address-form" xsi:type="array">
                                    <item name="component" xsi:type="string">Cerise_Checkout/js/view/billing-address</item>
                                    <item name="provider" xsi:type="string">checkoutProvider</item>
                                    <item name="deps" xsi:type="string">checkoutProvider</item>
                                    <item name="sortOrder" xsi:type="string">10</item>
                                    <item name="children" xsi:type="array">
                                      <item name="form-fields" xsi:type="array">
                                        <item name="component" xsi:type="string">uiComponent</item>
                                        <item name="displayArea" xsi:type="string">additional-fieldsets</item>
                                      </item>
                                    </item>
                                  </item>
                                </item>
                              </item>
                            </item>
                          </item>
                        </item>
                      </item>
                    </item>
                  </item>
                  <item name="sidebar" xsi:type="array">
                    <item name="component" xsi:type="string">Cerise_Checkout/js/view/sidebar</item>
                    <item name="displayArea" xsi:type="string">sidebar</item>
                    <item name="children" xsi:type="array">
                      <item name="summary" xsi:type="array">
                        <item name="component" xsi:type="string">uiComponent</item>
                        <item name="displayArea" xsi:type="string">summary</item>
                        <item name="children" xsi:type="array">
                          <item name="itemsBefore" xsi:type="array">
                            <item name="component" xsi:type="string">uiComponent</item>
                            <item name="sortOrder" xsi:type="string">10</item>
                          </item>
                          <item name="cart_items" xsi:type="array">
                            <item name="component" xsi:type="string">Cerise_Checkout/js/view/summary/cart-items</item>
                            <item name="sortOrder" xsi:type="string">20</item>
                            <item name="children" xsi:type="array">
                              <item name="details" xsi:type="array">
                                <item name="component" xsi:type="string">uiComponent</item>
                                <item name="config" xsi:type="array">
                                  <item name="template" xsi:type="string">Cerise_Checkout/summary/item/details</item>
                                </item>
                              </item>
                            </item>
                          </item>
                          <item name="itemsAfter" xsi:type="array">
                            <item name="component" xsi:type="string">uiComponent</item>
                            <item name="sortOrder" xsi:type="string">30</item>
                          </item>
                          <item name="totals" xsi:type="array">
                            <item name="component" xsi:type="string">Cerise_Checkout/js/view/summary/totals</item>
                            <item name="sortOrder" xsi:type="string">40</item>
                            <item name="children" xsi:type="array">
                              <item name="subtotal" xsi:type="array">
                                <item name="component" xsi:type="string">Cerise_Checkout/js/view/summary/segment</item>
                                <item name="sortOrder" xsi:type="string">10</item>
                              </item>
                              <item name="shipping" xsi:type="array">
                                <item name="component" xsi:type="string">Cerise_Checkout/js/view/summary/shipping</item>
                                <item name="sortOrder" xsi:type="string">30</item>
                              </item>
                              <item name="grand-total" xsi:type="array">
                                <item name="component" xsi:type="string">Cerise_Checkout/js/view/summary/grand-total</item>
                                <item name="sortOrder" xsi:type="string">100</item>
                              </item>
                            </item>
                          </item>
                        </item>
                      </item>
                    </item>
                  </item>
                </item>
              </item>
            </item>
          </argument>
        </arguments>
      </block>
    </referenceContainer>
  </body>
</page>

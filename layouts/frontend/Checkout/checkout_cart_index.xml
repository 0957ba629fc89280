<?xml version="1.0"?>
<page layout="1column">
  <update handle="checkout_cart_item_renderers"/>
  <head>
    <meta name="robots" content="NOINDEX,NOFOLLOW"/>
  </head>
  <body>
    <referenceContainer name="content">
      <block name="checkout.cart" class="Cerise\Checkout\Block\Cart" template="Cerise_Checkout::cart">
        <container name="checkout.cart.items" as="with-items">
          <container name="checkout.cart.form.before" as="form_before" label="Shopping Cart Items Before"/>
          <container name="checkout.cart.container" htmlTag="div" htmlClass="cart-container">
            <block name="checkout.cart.form" as="cart-items" class="Cerise\Checkout\Block\Cart" template="Cerise_Checkout::cart/form">
              <block name="checkout.cart.item.renderers" as="renderer.list" template="Cerise_Checkout::cart/item/renderers"/>
              <container name="checkout.cart.order.actions"/>
            </block>
            <container name="cart.summary" label="Cart Summary" htmlTag="div" htmlClass="cart-summary panel-card">
              <block name="checkout.cart.summary.title" template="Cerise_Checkout::cart/summary-title"/>
              <block name="checkout.cart.shipping" as="shipping" class="Cerise\Checkout\Block\Cart\Shipping"/>
              <container name="checkout.cart.totals.container" as="totals" label="Shopping Cart Totals">
                <block name="checkout.cart.totals" class="Cerise\Checkout\Block\Cart" template="Cerise_Checkout::cart/totals"/>
              </container>
              <block name="checkout.cart.methods.bottom" class="Cerise\Framework\View\Element\Text\ListText">
                <container name="checkout.cart.methods" as="methods" label="Payment Methods After Checkout Button">
                  <block name="checkout.cart.methods.onepage.bottom" class="Cerise\Checkout\Block\Cart" template="Cerise_Checkout::onepage/link"/>
                  <container name="checkout.cart.shortcut.buttons"/>
                </container>
              </block>
            </container>
          </container>
          <container name="checkout.cart.widget" as="checkout_cart_widget" label="Shopping Cart Items After"/>
          <block name="checkout.cart.crosssell" class="Cerise\Checkout\Block\Cart\Crosssell"/>
        </container>
        <container name="checkout.cart.noitems" as="no-items">
          <block name="checkout.cart.empty" template="Cerise_Checkout::cart/noItems"/>
          <container name="checkout.cart.empty.widget" as="checkout_cart_empty_widget" label="Empty Shopping Cart Content"/>
        </container>
      </block>
    </referenceContainer>
  </body>
</page>

const NAME = '{{config path="general/store_information/name"}}';

export const PAGES = [
  {
    identifier: 'about',
    title: 'About us',
    showInFooter: true,
    metaDescription: 'Who we are, what our clothes are made of, and why they last.',
    content: String.raw`<p>${NAME} makes a small range of everyday clothes from linen, wool and organic cotton. We would rather improve a shirt than replace it, so most of what you see here will still be here next year.</p>
<h2>Fewer things, made well</h2>
<p>Each piece starts with the cloth. We choose fabrics that soften with washing, cut them simply, and finish the seams so that they can be mended.</p>
<h2>About this shop</h2>
<p>This is a demonstration. The products are not real, and nothing that you order will be sent. This page can be edited in the admin, under Content.</p>
<p>{{widget type="Cerise\Catalog\Block\Home\CategoryTiles" title="Explore the range"}}</p>`,
  },
  {
    identifier: 'shipping-and-returns',
    title: 'Shipping and returns',
    showInFooter: true,
    metaDescription: 'When your order leaves us, and how to send something back.',
    content: `<p>This is sample text. Replace it with your own terms before you open.</p>
<h2>Shipping</h2>
<p>Orders leave us within two working days. The checkout shows every way of shipping to your address, with its price, before you pay.</p>
<table><thead><tr><th scope="col">Destination</th><th scope="col">Usually arrives in</th></tr></thead>
<tbody><tr><td>Within the country</td><td>2 to 4 working days</td></tr><tr><td>Abroad</td><td>5 to 10 working days</td></tr></tbody></table>
<h2>Returns</h2>
<p>You have 30 days to send back anything that is unworn and still has its labels.</p>
<ol><li>Write to us with your order number.</li><li>Pack the items, and send them to the address that we give you.</li><li>We refund you the way you paid, within five working days of their arrival.</li></ol>`,
  },
  {
    identifier: 'privacy',
    title: 'Privacy',
    showInFooter: true,
    metaDescription: 'What we keep about you, and why.',
    content: `<p>This is sample text, and not legal advice. Replace it with your own policy before you open.</p>
<h2>What we keep</h2>
<p>When you order from ${NAME}, we keep your name, addresses, email address and what you bought. We need them to deliver the order and to keep our accounts.</p>
<h2>Cookies</h2>
<p>Our cookies remember your cart, your language and currency, and whether you are signed in.</p>
<h2>Your rights</h2>
<p>You may ask for a copy of what we hold about you, and have it corrected or deleted.</p>`,
  },
];

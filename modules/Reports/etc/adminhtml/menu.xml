<?xml version="1.0"?>
<config>
  <menu>
    <add id="Cerise_Reports::report" title="Reports" module="Cerise_Reports" resource="Cerise_Reports::report" sortOrder="70" icon="chart-column"/>
    <add id="Cerise_Reports::report_salesroot_sales" title="Sales report" module="Cerise_Reports" resource="Cerise_Reports::salesroot_sales" parent="Cerise_Reports::report" action="reports/report_sales/sales" sortOrder="10"/>
    <add id="Cerise_Reports::report_products_bestsellers" title="Bestsellers" module="Cerise_Reports" resource="Cerise_Reports::bestsellers" parent="Cerise_Reports::report" action="reports/report_sales/bestsellers" sortOrder="20"/>
    <add id="Cerise_Reports::report_salesroot_tax" title="Tax report" module="Cerise_Reports" resource="Cerise_Reports::tax" parent="Cerise_Reports::report" action="reports/report_sales/tax" sortOrder="30"/>
    <add id="Cerise_Reports::report_salesroot_coupons" title="Coupon report" module="Cerise_Reports" resource="Cerise_Reports::coupons" parent="Cerise_Reports::report" action="reports/report_sales/coupons" sortOrder="40"/>
  </menu>
</config>
